// Shows how the service read a paste or a file, and has it read again whenever the user changes a choice.
// The promise gives the button that was pressed, or null for a cancel. It gives `true` if there is nothing to show.
function showPreview(form, kind, extras = {}) {
  const dialog = document.getElementById("preview");
  const answers = new Map();
  const listeners = new AbortController();
  const { promise, resolve } = Promise.withResolvers();
  const on = (type, listener) => dialog.addEventListener(type, listener, { signal: listeners.signal });
  const showWaiting = () => dialog.replaceChildren(document.getElementById("preview-waiting").content.cloneNode(true));
  let request = null;

  showWaiting();
  const fields = [...new FormData(form)].filter(([, value]) => (value instanceof File ? value.name : value));

  const showFailure = detail => {
    showWaiting();
    const alert = dialog.querySelector("[role=alert]");
    alert.hidden = false;
    if (detail) alert.textContent = detail;
    dialog.querySelector("[data-cancel]").focus();
  };

  const show = html => {
    const focused = document.activeElement.id;
    const scrolled = dialog.querySelector(".body").scrollTop;
    dialog.innerHTML = html;
    dialog.querySelector(".body").scrollTop = scrolled;

    // A question takes the focus itself, so that a hurried Enter gives no answer.
    const next = [".question", ".asked :is(select, input)", ".primary:enabled", "[data-cancel]"];
    const kept = focused && dialog.querySelector("#" + CSS.escape(focused));
    (kept || next.map(selector => dialog.querySelector(selector)).find(Boolean)).focus();
  };

  const load = async () => {
    request?.abort();
    const { signal } = (request = new AbortController());
    const body = new FormData();
    for (const [name, value] of [...fields, ...Object.entries(extras), ...answers]) body.append(name, value);

    // What is on show is no longer what would be taken.
    for (const button of dialog.querySelectorAll("footer button:not([data-cancel])")) button.disabled = true;
    try {
      const headers = { Accept: "application/json" };
      const answer = await fetch(dialog.dataset[kind], { method: "POST", body, headers, signal });
      if (answer.status === 204) resolve(true);
      else if (answer.ok) show(await answer.text());
      else showFailure((await answer.json()).detail);
    } catch {
      if (!signal.aborted) showFailure();
    }
  };

  const answer = (name, value) => {
    // Other rows, or another period, give the columns another meaning.
    if (name === "paste.rows" || name === "paste.period") {
      for (const key of [...answers.keys()].filter(key => key.startsWith("paste.column"))) answers.delete(key);
    }
    answers.set(name, value);
  };

  on("change", ({ target }) => {
    answer(target.name, target.value);
    load();
  });
  on("click", event => {
    const button = event.target.closest("button");
    if (button?.dataset.answers) {
      for (const pair of Object.entries(JSON.parse(button.dataset.answers))) answer(...pair);
      load();
    } else if (button?.matches("[data-cancel]")) {
      dialog.close();
    } else if (button) {
      resolve(button);
    }
  });
  on("input", event => event.stopPropagation());
  on("keydown", event => {
    event.stopPropagation();
    if (event.key !== "Enter" || !event.target.matches("input, select")) return;
    event.preventDefault();
    const isUnread = event.target.type === "text" && event.target.value !== event.target.defaultValue;
    if (isUnread) event.target.blur();
    else dialog.querySelector(".primary:enabled")?.click();
  });
  on("close", () => {
    request.abort();
    listeners.abort();
    dialog.replaceChildren();
    resolve(null);
  });

  dialog.showModal();
  load();
  return promise;
}
