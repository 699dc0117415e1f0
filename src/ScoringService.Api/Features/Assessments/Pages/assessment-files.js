// Files are read as soon as they are chosen or dropped.
for (const files of document.querySelectorAll("#assessment #files")) {
  const form = files.form;
  const dialog = document.getElementById("preview");
  const bringsFiles = event => event.dataTransfer.types.includes("Files");
  let waiting = [];

  const read = async () => {
    if (files.files.length === 0) return;

    // The dialog's own buttons send the form, with the files that are still in it.
    const outcome = await showPreview(form, "files");
    if (outcome === true && dialog.open) form.requestSubmit(document.getElementById("read"));
  };

  const readWaiting = () => {
    const transfer = new DataTransfer();
    const distinct = new Map(waiting.map(file => [`${file.name} ${file.size} ${file.lastModified}`, file]));
    for (const file of distinct.values()) transfer.items.add(file);
    waiting = [];
    files.files = transfer.files;
    read();
  };

  // A file that comes during another's reading starts that again, with both. During a paste it waits its turn.
  const add = dropped => {
    const isIdle = !dialog.open && waiting.length === 0;
    const interrupts = dialog.open && files.files.length > 0;
    waiting.push(...(interrupts ? files.files : []), ...dropped);
    if (isIdle || interrupts) stop();
    if (isIdle) readWaiting();
    else if (interrupts) dialog.close();
  };

  files.addEventListener("change", read);
  dialog.addEventListener("close", () => {
    files.value = "";

    // The preview has yet to tidy up after itself.
    if (waiting.length > 0) setTimeout(readWaiting);
  });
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
    add(event.dataTransfer.files);
  });
}
