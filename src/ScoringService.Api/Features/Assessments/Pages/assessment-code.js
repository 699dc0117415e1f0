// Says whose the typed code is, so that a wrong one is seen before anything is saved under it.
for (const note of document.querySelectorAll("#code-owner")) {
  const form = note.closest("form");
  const code = form.elements.edrpou;
  let asked = "";

  const update = async () => {
    // A short code is read with zeros before it, but not while it is still being typed.
    const isUnfinished = code === document.activeElement && code.value.trim().length < 8;
    const isMarked = code.ariaInvalid && code.value === code.defaultValue;
    const text = isUnfinished || isMarked ? "" : code.value.trim();
    if (text === asked) return;
    asked = text;
    note.textContent = "";
    if (!text) return;
    const body = new URLSearchParams({ edrpou: text, antiforgery: form.elements.antiforgery.value });
    const headers = { Accept: "application/json" };
    const answer = await fetch(note.dataset.address, { method: "POST", body, headers }).catch(() => null);
    const said = answer?.ok ? await answer.text().catch(() => "") : "";
    if (text === asked) note.textContent = said;
  };

  form.addEventListener("input", update);
  code.addEventListener("blur", update);
  update();
}
