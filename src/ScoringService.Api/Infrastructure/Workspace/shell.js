{
  // A page that holds typed text offers a button that redraws it, so that changing the language loses nothing.
  const language = document.getElementById("language");
  language?.addEventListener("click", event => {
    const redraw = document.querySelector("button[data-redraw]");
    if (!redraw) return;
    event.preventDefault();
    const action = new URL(redraw.form.getAttribute("action"), location.href);
    action.searchParams.set("lang", language.lang);
    redraw.formAction = action;
    redraw.click();
  });

  for (const button of document.querySelectorAll("[data-print]")) {
    button.addEventListener("click", () => print());
  }
}
