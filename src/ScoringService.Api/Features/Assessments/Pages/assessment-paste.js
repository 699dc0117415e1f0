// Spreads a block copied from a spreadsheet over the cells: by line code if it has codes, or else downwards.
for (const form of document.querySelectorAll("#assessment")) {
  const phrases = JSON.parse(form.dataset.phrases);
  const status = document.getElementById("pasted");

  const keyOf = cell => cell.name.split(".")[1];
  const cellsIn = row => [...row.querySelectorAll("input")];
  const isCode = text => /^\d{4}$/.test(text ?? "");
  const rowOf = code => (isCode(code) ? document.getElementById("line-" + code)?.parentElement : null);
  const isAmount = text => !Number.isNaN(readTypedAmount(text));

  // A spreadsheet quotes a cell that holds a line break.
  const rowsOf = text =>
    text
      .replace(/(?<=^|\t)"((?:[^"]|"")*)"(?=\t|$)/gm, (_, inside) => inside.replace(/\s+/g, " "))
      .replace(/\r?\n$/, "")
      .split(/\r?\n/)
      .map(row => row.split("\t").map(cell => cell.trim()));

  // An amount may look like a code by chance, but most of a column will not, and one row of two proves nothing.
  const codeColumnOf = rows => {
    const width = Math.max(...rows.map(row => row.length));
    if (rows.length === 1 && width < 3) return -1;
    return [...Array(width - 1).keys()].findIndex(column => {
      const numbers = rows.map(row => row[column] ?? "").filter(text => text.length > 1 && readTypedAmount(text));
      const codes = new Set(numbers.filter(rowOf));
      return codes.size > numbers.length * 0.6;
    });
  };

  // Merged cells leave empty columns between those that hold amounts.
  const amountColumnsOf = (rows, codeColumn) => {
    const coded = rows.filter(row => rowOf(row[codeColumn]));
    const after = [...Array(Math.max(...coded.map(row => row.length))).keys()].slice(codeColumn + 1);
    return after.length <= 2 ? after : after.filter(column => rows.some(row => row[column]));
  };

  // Of a row of headings: 1 when the later year is on the right, -1 when it is on the left, and else 0.
  const directionOf = texts => {
    const [left, right] = texts.map(text => Number(/\b20\d\d\b/.exec(text)));
    return left && right ? Math.sign(right - left) : 0;
  };

  // The balance prints its earlier column first, and the income statement its later one.
  const isBalance = row => row.closest("[data-half]")?.dataset.half === "balance";
  const isOfPeriod = cell => /^(end|income)\./.test(cell.name);

  const targetsIn = (row, count, direction, focused) => {
    const cells = cellsIn(row);
    if (count === 1) return cells.filter(cell => isOfPeriod(cell) === isOfPeriod(focused));
    return direction === (isBalance(row) ? -1 : 1) ? cells.reverse() : cells;
  };

  const byCode = (rows, codeColumn, focused) => {
    const columns = amountColumnsOf(rows, codeColumn);
    if (columns.length === 0 || columns.length > 2) return null;
    const changes = [];
    const unused = [];
    const used = new Set();
    let direction = 0;
    for (const row of rows) {
      const code = row[codeColumn];
      const texts = columns.map(column => row[column] ?? "");
      if (!isCode(code)) {
        direction = directionOf(texts) || direction;
      } else if (!rowOf(code) || used.has(code)) {
        unused.push(code);
      } else {
        used.add(code);
        const targets = targetsIn(rowOf(code), columns.length, direction, focused);
        changes.push(...targets.map((cell, index) => [cell, texts[index]]));
      }
    }

    const said = [phrases.pastedByCode.replace("{number}", used.size)];
    if (unused.length > 0) said.push(phrases.pasteUnknown.replace("{codes}", unused.slice(0, 10).join(", ")));
    return { changes, said: said.join(" "), isWhole: unused.length === 0 };
  };

  const downwards = (rows, focused) => {
    const scope = focused.closest("[data-half]") ?? focused.closest("table");
    const shown = [...scope.querySelectorAll(".line")].filter(row => row.checkVisibility());
    const below = shown.slice(shown.indexOf(focused.closest("tr")));
    const offset = cellsIn(below[0]).indexOf(focused);
    const fits = rows.length <= below.length && rows.every(row => offset + row.length <= 2 && row.every(isAmount));
    if (!fits) return null;
    const cellAt = (down, across) => cellsIn(below[down])[offset + across];
    const changes = rows.flatMap((row, down) => row.map((text, across) => [cellAt(down, across), text]));
    const said = phrases.pastedDown.replace("{first}", keyOf(focused)).replace("{last}", keyOf(changes.at(-1)[0]));
    return { changes, said, isWhole: true };
  };

  form.addEventListener("input", () => (status.hidden = true));
  form.addEventListener("paste", event => {
    const rows = rowsOf(event.clipboardData.getData("text/plain"));
    if (!event.target.matches(".line input") || (rows.length === 1 && rows[0].length === 1)) return;
    event.preventDefault();
    const codeColumn = codeColumnOf(rows);
    const paste = codeColumn < 0 ? downwards(rows, event.target) : byCode(rows, codeColumn, event.target);
    for (const [cell, text] of paste?.changes ?? []) cell.value = text;
    if (paste) form.dispatchEvent(new Event("input"));
    status.textContent = paste?.said ?? phrases.pasteMisfit;
    status.className = paste?.isWhole ? "" : "fails";
    status.hidden = false;
  });
}
