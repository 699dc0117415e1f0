{
  // Only the browser knows its fonts, so it finds the largest type at which each sheet fits its page.
  const memo = document.querySelector(".memo");
  if (memo) {
    const [mostPoints, leastPoints, step] = [9.5, 5, 0.25];
    const room = (262 / 25.4) * 96;
    const overflows = () => [...memo.querySelectorAll(".memo-sheet")].some(sheet => sheet.offsetHeight > room);

    memo.classList.add("measured");
    for (let points = mostPoints; points >= leastPoints; points -= step) {
      memo.style.fontSize = `${points}pt`;
      if (!overflows()) break;
    }
    memo.classList.remove("measured");
  }
}
