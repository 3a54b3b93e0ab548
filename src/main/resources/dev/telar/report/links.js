/** A chart with no more links than this shows them all. */
const MOST_LINKS = 30;
const LINK_BEND = 24;

/** Outlines an order and joins its steps, in a drawing over the chart, so that pointing at a bar repaints no other. */
class LinkLayer {
  constructor(chart) {
    this.chart = chart;
    this.svg = element("svg", { class: "links", "aria-hidden": "true" });
  }

  draw() {
    const { painter, rows, links, view } = this.chart;
    const [x, y] = [painter.left, rows.height];
    this.svg.setAttribute("viewBox", `0 0 ${painter.width} ${y}`);
    this.svg.style.clipPath = `inset(0 0 0 ${(100 * x) / painter.width}%)`;
    const orders = [...new Set([view.order, view.pointed])].filter(Boolean);
    const followed = new Set(orders.flatMap((order) => order.links));
    const drawn = document.createDocumentFragment();
    (links.length <= MOST_LINKS ? links : []).filter((link) => !followed.has(link)).forEach((link) => drawn.append(this.arrow(link, "faint")));
    followed.forEach((link) => drawn.append(this.arrow(link, "followed")));
    for (const bar of orders.flatMap((order) => order.bars)) {
      drawn.append(this.outline(bar.row, bar.setup, bar.end),
        ...bar.holds.filter((hold) => hold.row.height > 0 && hold.use !== KEPT).map((hold) => this.outline(hold.row, hold.from, hold.to)));
    }
    this.svg.replaceChildren(drawn);
  }

  /** Far outside the view a point is drawn nearer, since browsers are slow to dash a line of millions of pixels. */
  x(time) {
    return Math.max(-5000, Math.min(this.chart.painter.width + 5000, this.chart.painter.x(time)));
  }

  arrow([before, after], kind) {
    const [a, b] = [this.x(before.end), this.x(after.start)];
    const [from, to] = [before.row, after.row].map((row) => row.top + 0.48 * row.height);
    const bend = from === to ? 0 : LINK_BEND;
    return element("path", {
      class: `link ${kind} ${before.order === after.order ? "step" : "precedence"}`,
      d: `M${a} ${from}C${a + bend} ${from} ${b - bend} ${to} ${b} ${to}m-6 -4l6 4l-6 4`,
    });
  }

  outline(row, from, to) {
    return element("path", { class: "outline", d: `M${this.x(from)} ${row.top + 0.08 * row.height}H${this.x(to)}v${0.82 * row.height}H${this.x(from)}z` });
  }
}
