// Enter moves on as it does in a spreadsheet.
for (const form of document.querySelectorAll("#assessment")) {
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
}
