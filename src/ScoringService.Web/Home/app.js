"use strict";

// Text from the service only ever goes into textContent, or into a frame that runs no script.
const byId = (id) => document.getElementById(id);
const phrase = (id) => byId(`text-${id}`).textContent;

let lastAction = null;
let latestRun = 0;

function showMessage(text, isError = false) {
  const message = byId("message");
  message.textContent = text;
  message.hidden = !text;
  message.className = isError ? "error" : "";
}

function translate() {
  const language = byId("lang").value;
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-en]")) element.textContent = element.dataset[language];
  byId("report").title = phrase("report");
}

async function call(path, query, body) {
  const given = Object.entries({ ...query, lang: byId("lang").value }).filter(([, value]) => value);
  const key = byId("key").value.trim();
  const request = new Request(`${path}?${new URLSearchParams(given)}`, {
    method: body ? "POST" : "GET",
    body,
    headers: key ? { "X-Api-Key": key } : {},
  });
  const response = await fetch(request).catch(() => {
    throw new Error(phrase("unreachable"));
  });
  if (response.ok) return response;
  if (response.status === 401 || response.status === 403) {
    byId("key-form").hidden = false;
    byId("key").focus();
  }
  if (response.status === 401) throw new Error(phrase("key-needed"));
  const problem = await response.json().catch(() => ({}));
  throw new Error(problem.detail ?? response.statusText);
}

// An action fetches, then returns the function that shows its result, so a slow answer never replaces a newer one.
async function run(action) {
  if (!action) return;
  const thisRun = ++latestRun;
  lastAction = action;
  byId("output").hidden = true;
  showMessage(phrase("working"));
  try {
    const show = await action();
    if (thisRun !== latestRun) return;
    showMessage("");
    show();
  } catch (error) {
    if (thisRun === latestRun) showMessage(error.message, true);
  }
}

async function report(path, query, body) {
  const response = await call(path, query, body);
  const html = await response.text();
  return () => {
    byId("report").srcdoc = html;
    byId("output").hidden = false;
  };
}

function score(files) {
  if (files.length === 0) return;
  const body = new FormData();
  for (const file of files) body.append("files", file);
  run(() => report("v1/reports", typedDetails(), body));
}

function typedDetails() {
  return { edrpou: byId("edrpou").value, year: byId("year").value, decimal: byId("decimal").value };
}

function describe({ status, grade, risk }) {
  return status === "rated" ? `${grade}, ${phrase(`risk-${risk}`)}` : phrase(status);
}

function listEntry(firm) {
  const verdict = firm.rating && `${firm.year}: ${describe(firm.rating)}`;
  const button = document.createElement("button");
  button.textContent = [firm.edrpou, firm.name, verdict].filter(Boolean).join(" · ");
  button.onclick = () => run(() => report(`v1/enterprises/${firm.edrpou}/report`));
  const entry = document.createElement("li");
  entry.append(button);
  return entry;
}

async function search() {
  const response = await call("v1/enterprises", { q: byId("query").value, limit: byId("search").dataset.limit });
  const page = await response.json();
  return () => {
    byId("found").replaceChildren(...page.items.map(listEntry));
    if (page.items.length === 0) showMessage(phrase("nothing-found"));
    if (page.nextCursor) showMessage(phrase("more-found"));
  };
}

function on(id, type, handle) {
  byId(id).addEventListener(type, (event) => {
    event.preventDefault();
    handle(event);
  });
}

on("files", "change", ({ target }) => {
  score([...target.files]);
  target.value = "";
});
on("drop", "dragover", () => byId("drop").classList.add("over"));
on("drop", "dragleave", () => byId("drop").classList.remove("over"));
on("drop", "drop", ({ dataTransfer }) => {
  byId("drop").classList.remove("over");
  score([...dataTransfer.files]);
});
on("search", "submit", () => run(search));
on("key-form", "submit", () => run(lastAction));
for (const id of ["edrpou", "year", "decimal"]) on(id, "change", () => run(lastAction));
on("lang", "change", () => {
  translate();
  run(lastAction);
});
on("print", "click", () => byId("report").contentWindow.print());
on("save", "click", () => {
  const href = URL.createObjectURL(new Blob([byId("report").srcdoc], { type: "text/html" }));
  Object.assign(document.createElement("a"), { href, download: "report.html" }).click();
  URL.revokeObjectURL(href);
});

// On a reload, the browser may restore a choice that is not the language the page came in.
translate();
