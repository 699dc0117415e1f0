// The second click of a double click would send a form again, or press whatever the next page has in that place.
document.addEventListener(
  "click",
  event => {
    const button = event.target.closest?.("button");
    if (event.detail < 2 || !button?.form || button.type !== "submit") return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);
