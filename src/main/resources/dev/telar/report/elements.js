/** An element with its attributes and children. Strings become text nodes, never markup. */
function element(tag, attributes = {}, ...children) {
  const drawn = ["svg", "line", "path", "circle", "text", "title"].includes(tag);
  const node = drawn ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name, value);
    } else {
      node.setAttribute(name, value);
    }
  }
  node.append(...children);
  return node;
}

const NUMBERS = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });

function formatNumber(value) {
  return NUMBERS.format(value);
}

/** The least of 1, 2 or 5 times a power of ten that is no smaller than this. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= least);
}

/** The multiples of a step within a range. */
function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, i) => (first + i) * step + 0);
}
