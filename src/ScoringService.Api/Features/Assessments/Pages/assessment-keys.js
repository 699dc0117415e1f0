// Files are read as soon as they are chosen or dropped, and Enter moves on as it does in a spreadsheet.
for (const form of document.querySelectorAll("#assessment")) {
  const files = document.getElementById("files");
  const dialog = document.getElementById("preview");
  const read = async () => {
    if (files.files.length === 0) return;

    // The dialog's own buttons send the form, with the files that are still in it.
    const outcome = await showPreview(form, "files");
    if (outcome === true) form.requestSubmit(document.getElementById("read"));
  };
  const bringsFiles = event => files && event.dataTransfer.types.includes("Files");

  files?.addEventListener("change", read);
  dialog.addEventListener("close", () => files && (files.value = ""));
  addEventListener("pageshow", event => event.persisted && dialog.close());
  document.addEventListener("dragleave", () => form.classList.remove("dragging"));
  document.addEventListener("dragover", event => {
    if (!bringsFiles(event)) return;
    event.preventDefault();
    form.classList.add("dragging");
  });
  document.addEventListener("drop", event => {
    if (!bringsFiles(event)) return;
    event.preventDefault();
    form.classList.remove("dragging");
    if (dialog.open) return;
    files.files = event.dataTransfer.files;
    read();
  });

  // The firm's details, and then each column from top to bottom.
  const typingOrder = () => {
    const details = form.querySelectorAll(".firm input:not([readonly], [type=radio]:not(:checked))");
    const cells = Map.groupBy(form.querySelectorAll("[data-half] .line input"), cell => cell.name.split(".")[0]);
    const named = Map.groupBy(form.querySelectorAll("details .line input"), cell => cell.name.split(".")[0]);
    const controls = [...details, ...[...cells.values()].flat(), ...[...named.values()].flat()];
    return [...controls.filter(control => control.checkVisibility()), ...form.querySelectorAll(".actions .primary")];
  };

  const stepOf = event => {
    if (event.key === "Enter") return event.shiftKey ? -1 : 1;
    return event.target.matches(".line input") ? { ArrowDown: 1, ArrowUp: -1 }[event.key] : undefined;
  };

  form.addEventListener("keydown", event => {
    const step = stepOf(event);
    if (!step || !event.target.matches("input:not([type=file])")) return;
    event.preventDefault();
    const order = typingOrder();
    const place = order.indexOf(event.target);
    const next = place < 0 ? null : order[place + step];
    next?.focus();
    next?.select?.();
  });

  form.addEventListener("input", event => {
    const outdated = document.getElementById("outdated");
    if (outdated && event.target.id !== "allLines") outdated.hidden = false;
  });
}
