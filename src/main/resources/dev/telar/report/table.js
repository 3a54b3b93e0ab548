const FIRST_ROWS = 100;
const TEXT_ORDER = new Intl.Collator("en", { numeric: true });

/** A table that sorts by a click on a heading. A long one shows its first rows until asked for all. */
function table({ header, rows }) {
  const numeric = header.map((_, column) => rows.some((row) => typeof row[column] === "number"));
  const body = element("tbody");
  const more = element("button", { class: "more", click: showAll }, `${FIRST_ROWS} of ${formatNumber(rows.length)} rows. Show all`);
  const headings = header.map((name, column) =>
    element("th", { class: numeric[column] ? "number" : "" }, element("button", { click: () => sortBy(column) }, name)));
  let shown = FIRST_ROWS;

  function cell(value, column) {
    const text = typeof value === "number" ? formatNumber(value) : (value ?? "");
    return element("td", { class: `${numeric[column] ? "number" : ""} ${text.length < 28 ? "short" : ""}` }, text);
  }

  function fill() {
    body.replaceChildren();
    rows.slice(0, shown).forEach((row) => body.append(element("tr", {}, ...row.map(cell))));
    more.hidden = rows.length <= shown;
  }

  function showAll() {
    shown = rows.length;
    fill();
  }

  function sortBy(column) {
    const sign = headings[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach((heading) => heading.removeAttribute("aria-sort"));
    headings[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    rows.sort((a, b) => sign * (numeric[column] ? a[column] - b[column] : TEXT_ORDER.compare(a[column], b[column])));
    fill();
  }

  fill();
  const grid = element("table", {}, element("thead", {}, element("tr", {}, ...headings)), body);
  return [element("div", { class: rows.length > 30 ? "scroll" : "" }, grid), more];
}
