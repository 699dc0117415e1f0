"use strict";

// Text from the service only ever goes into textContent, or into a frame that runs no script.
const byId = (id) => document.getElementById(id);
const say = (english, ukrainian) => (byId("lang").value === "uk" ? ukrainian : english);
const risks = { low: ["low risk", "низький ризик"], medium: ["medium risk", "середній ризик"], high: ["high risk", "високий ризик"], unknown: ["risk unknown", "ризик невідомий"] };

let lastAction = null;
let latestRun = 0;

function showMessage(text, isError = false) {
  Object.assign(byId("message"), { textContent: text, hidden: !text, className: isError ? "error" : "" });
}

function translate() {
  document.documentElement.lang = byId("lang").value;
  for (const element of document.querySelectorAll("[data-uk]")) {
    element.dataset.en ??= element.textContent;
    element.textContent = say(element.dataset.en, element.dataset.uk);
  }
}

async function call(path, query, body) {
  const given = Object.entries({ ...query, lang: byId("lang").value }).filter(([, value]) => value);
  const key = byId("key").value.trim();
  const response = await fetch(`${path}?${new URLSearchParams(given)}`, { method: body ? "POST" : "GET", body, headers: key ? { "X-Api-Key": key } : {} });
  if (response.ok) return response;
  if (response.status === 401 || response.status === 403) {
    byId("key-form").hidden = false;
    byId("key").focus();
  }
  if (response.status === 401) throw new Error(say("Enter a valid API key.", "Введіть чинний ключ API."));
  throw new Error((await response.json().catch(() => ({}))).detail ?? response.statusText);
}

// An action fetches, then returns the function that shows its result, so that a slow answer never replaces a newer one.
async function run(action) {
  if (!action) return;
  const thisRun = ++latestRun;
  lastAction = action;
  byId("output").hidden = true;
  showMessage(say("Working…", "Зачекайте…"));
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
  const html = await (await call(path, query, body)).text();
  return () => {
    byId("report").srcdoc = html;
    byId("output").hidden = false;
  };
}

function score(files) {
  if (files.length === 0) return;
  const body = new FormData();
  for (const file of files) body.append("files", file);
  run(() => report("v1/reports", { edrpou: byId("edrpou").value, year: byId("year").value, decimal: byId("decimal").value }, body));
}

function listEntry(firm) {
  const button = document.createElement("button");
  button.textContent = [firm.edrpou, firm.name, firm.year && `${firm.year}: ${say(...risks[firm.risk])}`].filter(Boolean).join(" · ");
  button.onclick = () => run(() => report(`v1/enterprises/${firm.edrpou}/report`));
  const entry = document.createElement("li");
  entry.append(button);
  return entry;
}

async function search() {
  const page = await (await call("v1/enterprises", { q: byId("query").value, limit: 50 })).json();
  return () => {
    byId("found").replaceChildren(...page.items.map(listEntry));
    if (page.items.length === 0) showMessage(say("Nothing found.", "Нічого не знайдено."));
    if (page.nextCursor) showMessage(say("These are the first 50. Narrow the search to see others.", "Показано перші 50. Уточніть запит, щоб побачити інші."));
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

byId("lang").value = navigator.language.startsWith("uk") ? "uk" : "en";
translate();
