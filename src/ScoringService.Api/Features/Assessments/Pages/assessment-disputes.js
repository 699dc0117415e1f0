// The text that is chosen in a dispute goes into its field, and typing over it makes it the analyst's own again.
for (const dispute of document.querySelectorAll("[data-disputed]")) {
  const { form, dataset } = dispute;
  const field = form.elements.namedItem(dataset.disputed);
  const [own, mine, theirs] = dispute.elements;
  if (!field) continue;

  const isTick = field.type === "checkbox";
  const read = () => (isTick && !field.checked ? "" : field.value);
  const write = text => (isTick ? (field.checked = text !== "") : (field.value = text));
  let known = read();

  const update = ({ target }) => {
    if (target === mine || target === theirs) {
      write(target === mine ? own.value : dataset.theirs);
    } else if (read() !== known) {
      own.value = read();
      mine.checked ||= theirs.checked;
      mine.nextElementSibling.textContent = dataset.mine.replace("{text}", () => own.value || dataset.blank);
    }
    known = read();
  };

  // Capturing, it runs before the sums are checked and the work is kept.
  form.addEventListener("input", update, { capture: true });
}
