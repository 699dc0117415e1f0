// Keeps what is typed into a form with `data-keep`. The work stays in this tab, under its owner's mark, so it is
// neither stored by the service nor put into an address.
{
  const prefix = `work:${document.body.dataset.owner}:`;
  const form = document.querySelector("form[data-keep]");
  const key = form && prefix + form.dataset.keep;

  // A list may have a storing form in each row, and each keeps its own work.
  const rows = [...document.querySelectorAll("form[data-keep][data-stores]")];
  const keyOf = source => (rows.length > 1 ? prefix + source.dataset.keep : key);
  const dialog = document.getElementById("discard");
  const arrival = performance.getEntriesByType("navigation")[0];

  const ownKeys = () => Object.keys(sessionStorage).filter(name => name.startsWith(prefix));
  const read = name => JSON.parse(sessionStorage.getItem(name));
  const warn = event => event.preventDefault();

  // Where the browser has no room for the work, leaving the page asks instead.
  const write = (work, name = key) => {
    try {
      sessionStorage.setItem(name, JSON.stringify(work));
    } catch {
      sessionStorage.removeItem(name);
      addEventListener("beforeunload", warn);
    }
  };

  const keep = (marks, source = form) => {
    const isTyped = ([name, value]) => name !== "antiforgery" && typeof value === "string" && value !== "";
    const fields = [...new FormData(source)];
    write({ fields: fields.filter(isTyped), hasFile: fields.some(([, value]) => value.name), ...marks }, keyOf(source));
  };

  // Only the service can draw a result beside its inputs. Its answer is written over this page, since submitting
  // the work could add an entry to the history, which Back would then never get past.
  const resend = async (work, isResumed) => {
    const body = new URLSearchParams([...work.fields, ["antiforgery", form.elements.antiforgery.value]]);
    const main = document.querySelector("main");
    main.replaceChildren();
    try {
      const page = await (await fetch(location.href, { method: "POST", body })).text();
      write({ fields: work.fields, isSent: true, isResumed });
      document.open();
      document.write(page);
      document.close();
    } catch {
      const notice = { className: "notice error", role: "alert", textContent: dialog.dataset.unanswered };
      main.append(Object.assign(document.createElement("p"), notice));
    }
  };

  // A posted form's action also answers a GET, and stores nothing. Taking it as the page's address means that Back
  // and a reload never repeat a POST: they fetch the empty form, and the work is sent to it again.
  const resumePostedForm = work => {
    const wasPosted = "posted" in document.body.dataset;
    const address = new URL(form.getAttribute("action"), location.href);
    if (wasPosted || (!work && address.pathname !== location.pathname)) history.replaceState(null, "", address);
    if (!work) return;
    if (!wasPosted) return resend(work, arrival.type === "navigate");

    // More was typed while the answer was on its way.
    if (!work.isSent) return resend(work, false);
    keep();
    if (work.isResumed) document.getElementById("resumed")?.removeAttribute("hidden");
  };

  const query = () => {
    const parameters = new URLSearchParams(location.search);
    parameters.delete("lang");
    return `${parameters}`;
  };

  const refill = (work, target = form) => {
    const texts = new Map(work.fields);
    for (const control of target.querySelectorAll("input:not([type=hidden], [type=file]), select")) {
      const text = texts.get(control.name) ?? "";
      if (control.value === text || (control.options && ![...control.options].some(o => o.value === text))) continue;
      control.value = text;
      control.closest("details")?.setAttribute("open", "");
    }
    target.dispatchEvent(new Event("input"));
  };

  // An address with a query names its own inputs, and only what was typed at that address goes over them.
  const resumeQueryForm = work => work && ["", work.query].includes(query()) && refill(work);

  // A form whose action stores something cannot be sent again unasked, so its fields are filled in here.
  const resumeStoringForm = source => {
    const work = read(keyOf(source));
    if ("posted" in document.body.dataset) history.replaceState(null, "", form.getAttribute("action"));
    if (!work) return;
    refill(work, source);
    write({ ...work, isSaving: false }, keyOf(source));
    document.getElementById(work.hasFile ? "file-forgotten" : "resumed")?.removeAttribute("hidden");
  };

  // When a button with `data-saves` succeeds, it is redirected to a page with `saved`, and the work is done with.
  if (arrival.redirectCount > 0 && new URLSearchParams(location.search).has("saved")) {
    for (const name of ownKeys().filter(name => read(name).isSaving)) sessionStorage.removeItem(name);
  }

  if (form && !form.hasAttribute("method")) {
    resumeQueryForm(read(key));
    form.addEventListener("input", () => keep({ isChoice: true, query: query() }));
    form.addEventListener("submit", () => keep({ isChoice: true }));
  } else if (form?.matches("[data-stores]")) {
    rows.forEach(resumeStoringForm);

    // These listen on the document, since a script may draw the form anew.
    const keepAround = ({ target, submitter }) => {
      const source = target.closest("form[data-keep]");
      if (source) keep({ isSaving: submitter?.matches("[data-saves]") }, source);
    };
    document.addEventListener("input", keepAround);
    document.addEventListener("submit", keepAround);
    document.addEventListener("workdone", () => sessionStorage.removeItem(key));
  } else if (form) {
    resumePostedForm(read(key));
    form.addEventListener("input", () => keep());
    form.addEventListener("submit", ({ submitter }) => {
      if (submitter?.formTarget) return;
      const isSaving = submitter?.matches("[data-saves]");
      if (read(key) || !submitter?.matches("[data-redraw]")) keep({ isSent: true, isSaving });
      removeEventListener("beforeunload", warn);
    });
  }

  // Whatever throws work away asks first, unless that is only the choices of a query.
  document.addEventListener("click", event => {
    const control = event.target.closest("[data-discards], #sign-out");
    if (!control) return;
    const doomed = ownKeys().filter(name => name === key || control.id === "sign-out");
    if (!doomed.some(name => !read(name).isChoice)) return;
    event.preventDefault();
    dialog.returnValue = "";
    dialog.onclose = () => {
      if (dialog.returnValue !== "discard") return;
      for (const name of doomed) sessionStorage.removeItem(name);
      control.click();
    };
    dialog.showModal();
  });
}
