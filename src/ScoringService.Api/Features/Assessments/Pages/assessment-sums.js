// Checks the control sums as they are typed, and suggests the totals that are blank.
for (const form of document.querySelectorAll("#assessment")) {
  const rules = JSON.parse(form.dataset.rules);
  const phrases = JSON.parse(form.dataset.phrases);
  const cells = [...form.querySelectorAll(".line input")];
  const columns = Map.groupBy(cells, cell => cell.name.split(".")[0]);
  const status = document.getElementById("sums");
  const fillTotals = document.getElementById("fill-totals");

  const lineOf = cell => Number(cell.name.split(".")[1]);
  const note = (cell, text) => cell.nextElementSibling.append(text + "\n");

  const amountOf = cell => {
    const amount = readTypedAmount(cell.value);
    const isSubtracted = rules.bracketed.includes(lineOf(cell)) && cell.value.trim().startsWith("(");
    const isMagnitude = isSubtracted || rules.magnitudes.includes(lineOf(cell));
    return amount !== null && isMagnitude ? Math.abs(amount) : amount;
  };

  const addUp = (terms, amounts) => terms.reduce((sum, term) => sum + term.sign * (amounts.get(term.line) ?? 0), 0);

  // One line may be left out of its sum. A bracketed one may have its sign turned, though capital never to a minus.
  const withOtherReading = (sums, { line, sign }, amounts) => {
    const amount = amounts.get(line) ?? 0;
    const mayTurn = rules.bracketed.includes(line) && (amount < 0 || !rules.capital.includes(line));
    const times = line === rules.optional ? 1 : mayTurn ? 2 : 0;
    return times === 0 ? sums : [...sums, ...sums.map(sum => sum - times * sign * amount)];
  };

  // Filers give income tax with either sign. The likelier reading comes first: only a loss earns a tax credit.
  const readingsOf = (parts, amounts) => {
    const tax = parts.find(term => term.line === rules.tax);
    if (!tax) return parts.reduce((sums, term) => withOtherReading(sums, term, amounts), [addUp(parts, amounts)]);
    const before = addUp(parts.filter(term => term !== tax), amounts);
    const given = amounts.get(rules.tax) ?? 0;
    const charge = tax.sign > 0 && before < 0 ? -given : Math.abs(given);
    return [before - charge, before + charge];
  };

  const holds = (sum, reading, amounts) => {
    const largest = Math.max(...[...sum.total, ...sum.parts].map(term => Math.abs(amounts.get(term.line) ?? 0)));
    const tolerance = Math.max(rules.leastTolerance, largest / rules.toleranceDivisor);
    return Math.abs(addUp(sum.total, amounts) - reading) <= tolerance * (1 + 1e-9);
  };

  const describe = (sum, reading) =>
    (sum.parts.length === 1 ? phrases.lineGives : phrases.linesGive)
      .replace("{line}", sum.parts[0].line)
      .replace("{sum}", writeTypedAmount(reading).replaceAll(" ", "\u00a0"));

  const checkColumn = column => {
    const cellOf = new Map(column.map(cell => [lineOf(cell), cell]));
    const amounts = new Map();
    for (const cell of column) {
      const amount = amountOf(cell);
      if (amount !== null) amounts.set(lineOf(cell), amount);

      // Half a number, such as an open bracket, is no mistake yet.
      if (Number.isNaN(amount) && cell !== document.activeElement) note(cell, phrases.notAmount);
    }

    for (const sum of rules.sums[form.elements.namedItem("form").value] ?? []) {
      if (sum.needs && !amounts.get(sum.needs)) continue;
      const readings = readingsOf(sum.parts, amounts);
      const given = sum.total.find(term => amounts.has(term.line));
      if (readings.some(Number.isNaN) || Number.isNaN(addUp(sum.total, amounts))) continue;
      if (given && !readings.some(reading => holds(sum, reading, amounts))) {
        note(cellOf.get(given.line), describe(sum, readings[0]));
      } else if (!given && sum.parts.some(term => amounts.has(term.line))) {
        // A loss goes on its own line, where the form has one.
        const { line, sign } = readings[0] < 0 ? sum.total.at(-1) : sum.total[0];
        amounts.set(line, sign * readings[0]);
        const suggestion = writeTypedAmount(sign * readings[0]);
        cellOf.get(line).placeholder = suggestion === "0" ? "" : suggestion;
      }
    }
  };

  const linkTo = cell => {
    const textContent = lineOf(cell) || cell.closest("tr").cells[0].innerText;
    return Object.assign(document.createElement("a"), { href: "#" + cell.id, textContent });
  };

  const report = () => {
    const failed = cells.filter(cell => cell.nextElementSibling.textContent);
    const hasBlankTotals = cells.some(cell => cell.placeholder);
    const hasLines = cells.some(cell => lineOf(cell) && cell.value.trim());
    const isReadable = !cells.some(cell => Number.isNaN(amountOf(cell)));
    const next = document.createElement("div");
    if (failed.length > 0) {
      next.className = "fails";
      next.append(phrases.sumsFail, ...failed.slice(0, 8).map(linkTo));
    } else if (hasBlankTotals) {
      next.append(phrases.totalsBlank);
    } else if (hasLines && isReadable) {
      next.className = "holds";
      next.append(phrases.sumsHold);
    }

    // Replaced with its equal, it would be read aloud again, and a link in it would lose its click.
    if (!next.isEqualNode(status.firstChild)) status.replaceChildren(next);
    fillTotals.hidden = !hasBlankTotals;
  };

  const update = () => {
    for (const cell of cells) {
      cell.nextElementSibling.textContent = "";
      cell.placeholder = "";
      if (cell.value) cell.closest("tr").classList.add("filled");
    }
    columns.forEach(checkColumn);
    report();
  };

  fillTotals.addEventListener("click", () => {
    for (const cell of cells.filter(cell => cell.placeholder)) cell.value = cell.placeholder;
    form.dispatchEvent(new Event("input"));
    fillTotals.nextElementSibling.focus();
  });
  form.addEventListener("input", update);
  form.addEventListener("focusin", event => event.target.matches("input") && update());
  addEventListener("pageshow", update);
  update();
}
