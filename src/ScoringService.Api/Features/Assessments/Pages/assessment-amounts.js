// Reads an amount as the service does, for the live sums alone. Null is a blank, and NaN is no amount.
function readTypedAmount(text) {
  const withPoint = /^(?=.*\d)(\d*|[1-9]\d{0,2}(( \d{3})+|(,\d{3})+))(\.\d*)?((?<=\d)e[+-]?\d{1,3})?$/i;
  const withComma = /^(?=.*\d)(\d*|[1-9]\d{0,2}(( \d{3})+|(\.\d{3})+))(,\d*)?((?<=\d)e[+-]?\d{1,3})?$/i;

  let body = text.replace(/[−–—‑‒]/g, "-").replace(/[\s'’]/g, " ").trim();
  const isBracketed = /^\(.*\)$/.test(body);
  if (isBracketed) body = body.slice(1, -1).trim();
  if (/^(-{0,3}|х|null|n\/a|н[./]?д\.?)$/i.test(body) || body === "X") return null;

  const sign = isBracketed || /^-|-$/.test(body) ? -1 : 1;
  const digits = body.replace(/^[-+]/.test(body) ? /^./ : /-$/, "").trim();
  const readings = new Set();
  if (withPoint.test(digits)) readings.add(Number(digits.replace(/[ ,]/g, "")));
  if (withComma.test(digits)) readings.add(Number(digits.replace(/[ .]/g, "").replace(",", ".")));
  return readings.size === 1 ? sign * [...readings][0] : NaN;
}

// Writes an amount in the page's language, so that it can be read back in one way only.
function writeTypedAmount(amount) {
  const format = { maximumFractionDigits: 6, signDisplay: "negative" };
  const grouped = amount.toLocaleString("en", format).replaceAll(",", " ");
  const text = document.documentElement.lang === "uk" ? grouped.replace(".", ",") : grouped;
  return Number.isNaN(readTypedAmount(text)) ? text + "0" : text;
}
