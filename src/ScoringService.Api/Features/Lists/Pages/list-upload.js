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

  document.addEventListener("submit", async event => {
    const form = formOf(event);
    if (!form) return;
    event.preventDefault();
    if (form.inert) return;
    const focusedId = document.activeElement?.closest("#reading") ? document.activeElement.id : "";
    const body = new FormData(form, event.submitter);
    const status = form.querySelector(".waiting");
    status.textContent = form.dataset.waiting;
    form.inert = true;
    try {
      const answer = await fetch(form.getAttribute("action"), { method: "POST", body });
      if (answer.redirected) return location.assign(answer.url);
      const page = new DOMParser().parseFromString(await answer.text(), "text/html");
      if (fileIn(page)) redraw(page, !answer.ok || page.getElementById("reading") !== null, focusedId);
      else showFault(form, page.querySelector("[role=alert]")?.textContent ?? form.dataset.lost);
    } catch {
      // A browser also refuses to send a file that was saved again since it was chosen.
      fileIn(document).value = "";
      showFault(form, form.dataset.lost);
    }
    status.textContent = "";
    form.inert = false;
  });

  document.addEventListener("change", event => {
    const form = formOf(event);
    const changed = event.target;
    if (!form) return;
    if (changed.type === "file") return form.querySelector("#reading")?.remove();
    if (!changed.closest("#reading")) return;

    // A field moves to the column that it is chosen for, unless that column is to be added.
    if (changed.closest("#list-columns") && changed.value && !changed.value.endsWith("+")) {
      for (const other of form.querySelectorAll("#list-columns select")) {
        if (other !== changed && other.value.replace("+", "") === changed.value) other.value = "";
      }
    }
    form.requestSubmit();
  });

  // Going back may show the form as it was left, in the middle of sending.
  addEventListener("pageshow", event => {
    if (event.persisted && fileIn(document)) location.reload();
  });
}
