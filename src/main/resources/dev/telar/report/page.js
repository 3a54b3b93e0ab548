const KINDS = { table, curve, bars, gantt };
const content = JSON.parse(document.getElementById("content").textContent);

document.title = content.title;
document.body.append(
  element("h1", {}, content.title),
  element("p", {}, content.subtitle),
  element("div", { class: "figures" }, ...content.figures.map(([label, value, detail]) =>
    element("div", { class: "figure" }, element("span", {}, label), element("b", {}, value), element("span", {}, detail)))),
  ...content.notes.map((note) => element("p", { class: "note" }, note)),
    ...content.links.map(([text, href]) => element("p", { class: "note" }, element("a", { href }, text))),
  ...content.sections.map((section) =>
    element("section", { class: section.kind },
      element("h2", {}, section.title), element("p", {}, section.note), ...KINDS[section.kind](section))));
