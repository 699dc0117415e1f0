// The second click of a double click would send a form again, shut the confirmation that the first one opened, or
// press whatever the next page has in that place.
document.addEventListener(
  "click",
  event => {
    const button = event.target.closest?.("button");
    const acts = button?.popoverTargetElement || (button?.form && button.type === "submit");
    if (event.detail < 2 || !acts) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);
