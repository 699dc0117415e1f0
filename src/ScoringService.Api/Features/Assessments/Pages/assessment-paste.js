// Has the service read a pasted block, fills the cells once the user agrees, and can take that back.
for (const form of document.querySelectorAll("#assessment")) {
  const dialog = document.getElementById("preview");
  const status = document.getElementById("pasted");
  const undoButton = document.getElementById("undo-paste");
  const fieldOf = name => form.elements.namedItem(name);
  const mostUndos = 10;
  let isPasteLast = false;

  // Each paste's fields, with their texts before and after. They travel with the form, and so outlast Assess.
  const pastes = () => JSON.parse(fieldOf("undo").value || "[]");

  const finish = (undos, said) => {
    fieldOf("undo").value = undos.length > 0 ? JSON.stringify(undos.slice(-mostUndos)) : "";
    undoButton.hidden = undos.length === 0;
    form.dispatchEvent(new Event("input"));
    status.textContent = said;
    status.hidden = false;
  };

  const apply = ({ fields, done }) => {
    const changes = Object.entries(JSON.parse(fields)).map(([name, text]) => [name, fieldOf(name).value, text]);
    for (const [name, , text] of changes) {
      fieldOf(name).value = text;
      fieldOf(name).closest?.("details")?.setAttribute("open", "");
    }
    finish([...pastes(), changes], done);
    isPasteLast = true;
  };

  // What was typed over a pasted figure stays.
  const undo = () => {
    const undos = pastes();
    for (const [name, before, after] of undos.pop()) if (fieldOf(name).value === after) fieldOf(name).value = before;
    finish(undos, undoButton.dataset.done);
  };

  const shownAround = cell => {
    const scope = cell.closest("[data-half]") ?? cell.closest("table");
    const rows = [...scope.querySelectorAll("thead tr, .part, .line")].filter(row => row.checkVisibility());
    return rows.map(row => row.querySelector("input")?.name.split(".")[1] ?? "-").join(" ");
  };

  document.addEventListener("paste", async event => {
    const text = event.clipboardData.getData("text/plain");
    const cell = event.target.closest?.(".line input");
    const isBlock = /[\t\n]/.test(text.replace(/[\r\n]+$/, ""));
    if (!isBlock || dialog.open || (!cell && event.target.matches?.("input[type=text], input:not([type])"))) return;
    event.preventDefault();
    const place = cell ? { "paste.cell": cell.name, "paste.shown": shownAround(cell) } : {};
    const pressed = await showPreview(form, "paste", { "paste.text": text, ...place });
    if (!pressed) return;
    dialog.close();
    apply(pressed.dataset);
  });

  document.addEventListener("keydown", event => {
    if (!isPasteLast || event.code !== "KeyZ" || !(event.ctrlKey || event.metaKey) || event.shiftKey) return;
    event.preventDefault();
    undo();
  });
  undoButton.addEventListener("click", () => {
    undo();
    if (undoButton.hidden) form.querySelector(".actions .primary")?.focus();
  });
  form.addEventListener("input", () => {
    status.hidden = true;
    isPasteLast = false;
  });
}
