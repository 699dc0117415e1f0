// Sends a list's form in the background and redraws the page around the chosen file, which a reload would drop.
{
  const formOf = event => event.target.closest?.("form.list-upload");
  const fileIn = root => root.querySelector("form.list-upload input[type=file]");

  const showFault = (form, text) => {
    const notice = Object.assign(document.createElement("div"), { className: "notice error", textContent: text });
    notice.role = "alert";
    form.querySelector(":scope > .notice.error")?.remove();
    form.prepend(notice);
  };

  const redraw = (page, keepsFile, focusedId) => {
    const file = fileIn(document);
    const fresh = fileIn(page);
    if (keepsFile) {
      for (const name of ["aria-invalid", "aria-describedby"]) {
        if (fresh.hasAttribute(name)) file.setAttribute(name, fresh.getAttribute(name));
        else file.removeAttribute(name);
      }
    }
    for (const note of page.querySelectorAll("noscript")) note.remove();
    document.querySelector("main").replaceWith(page.querySelector("main"));
    if (keepsFile) fresh.replaceWith(file);
    const next = document.querySelector("[aria-invalid]") ?? document.getElementById(focusedId);
    (next ?? document.getElementById("reading") ?? fileIn(document)).focus();
  };

  // What lies outside `main` changes only with the language.
  const translate = (page, address) => {
    document.documentElement.lang = page.documentElement.lang;
    document.title = page.title;
    for (const part of [".skip", ".masthead", "#discard form"]) {
      document.querySelector(part).replaceWith(page.querySelector(part));
    }
    history.replaceState(null, "", address);
  };

  const endWork = () => document.dispatchEvent(new Event("workdone"));

  const send = async (form, submitter, translation) => {
    if (form.inert) return;
    const focusedId = document.activeElement?.closest("#reading, #language") ? document.activeElement.id : "";
    const body = new FormData(form, submitter);
    const status = form.querySelector(".waiting");
    status.textContent = form.dataset.waiting;
    form.inert = true;
    try {
      const answer = await fetch(translation ?? form.getAttribute("action"), { method: "POST", body });
      if (answer.redirected) {
        endWork();
        return location.assign(answer.url);
      }
      const page = new DOMParser().parseFromString(await answer.text(), "text/html");
      if (fileIn(page)) {
        const isStored = answer.ok && !page.getElementById("reading");
        if (isStored) endWork();
        if (translation) translate(page, translation);
        redraw(page, !isStored, focusedId);
      } else {
        showFault(form, page.querySelector("[role=alert]")?.textContent ?? form.dataset.lost);
      }
    } catch {
      // A browser also refuses to send a file that was saved again since it was chosen.
      fileIn(document).value = "";
      showFault(form, form.dataset.lost);
    }
    status.textContent = "";
    form.inert = false;
  };

  document.addEventListener("submit", event => {
    if (!formOf(event)) return;
    event.preventDefault();
    send(event.target, event.submitter);
  });

  document.addEventListener("click", event => {
    const file = fileIn(document);
    if (event.target.id === "cancel-list") endWork();
    if (event.target.id !== "language" || !file?.files.length) return;
    event.preventDefault();
    send(file.form, null, event.target.href);
  });

  document.addEventListener("change", event => {
    const form = formOf(event);
    const changed = event.target;
    if (!form) return;
    if (changed.type === "file") {
      form.querySelector("#file-forgotten").hidden = true;
      return form.querySelector("#reading")?.remove();
    }
    if (!changed.closest("#reading")) return;

    // A field moves to the column that it is chosen for, unless that column is to be added.
    if (changed.closest("#list-columns") && changed.value && !changed.value.endsWith("+")) {
      for (const other of form.querySelectorAll("#list-columns select")) {
        if (other !== changed && other.value.replace("+", "") === changed.value) other.value = "";
      }
    }
    form.requestSubmit();
  });
}
