/** A row of stacked bars for each thing, whose parts are shares of the full width. */
function bars({ parts, rows }) {
  const legend = parts.map((part, i) => element("span", {}, element("i", { class: `part${i}` }), part));
  const lines = rows.map(([label, shares, text]) =>
    element("div", { class: "bar" },
      element("span", { title: label }, label),
      element("div", {}, ...shares.map((share, i) =>
        element("i", { class: `part${i}`, style: `width:${Math.max(0, Math.min(100, 100 * share))}%` }))),
      element("span", {}, text)));
  const labels = Math.min(24, 2 + rows.reduce((most, [label]) => Math.max(most, label.length), 0));
  return [
    element("div", { class: "legend" }, ...(parts.length > 1 ? legend : [])),
    element("div", { class: rows.length > 12 ? "barList many" : "barList", style: `--labels:${labels}ch` }, ...lines),
  ];
}
