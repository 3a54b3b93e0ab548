const MOST_IN_LEGEND = 40;
const ZOOM_STEP = 2;

/** Lower case and without accents, so that "camion" finds "Camión". */
function searchable(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A Gantt chart that zooms, pans, searches and tells of the bar under the pointer. */
class GanttChart {
  constructor(data) {
    Object.assign(this, data, { clock: clock(data.dated) });
    this.bars = data.bars.map(([row, label, group, setup, start, end, late, details]) =>
      ({ row, label, group, setup, start, end, late, details, words: searchable(`${label}\n${data.groups[group]}\n${data.rows[row]}`) }));
    this.first = this.bars.reduce((least, bar) => Math.min(least, bar.setup), data.origin);
    this.last = this.bars.reduce((most, bar) => Math.max(most, bar.end), this.first);
    this.last += this.last > this.first ? 0 : 1;
    this.view = { from: this.first, to: this.last, matches: null, focus: null };
    this.range = element("output", { class: "range" });
    this.found = element("output", { class: "found" });
    this.tip = element("div", { class: "tip", hidden: "" });
    this.axis = element("canvas", { class: "axis" });
    this.canvas = element("canvas", {
      class: "rows", tabindex: 0, role: "img", "aria-label": "Gantt chart. Plus and minus zoom, and the arrows pan.",
      pointerdown: (event) => this.canvas.setPointerCapture(event.pointerId),
      pointermove: (event) => (event.buttons ? this.pan(-event.movementX) : this.point(event)),
      pointerleave: () => (this.tip.hidden = true),
      dblclick: (event) => this.zoom(1 / ZOOM_STEP, this.painter.timeAt(event.offsetX)),
      wheel: (event) => this.wheel(event),
      keydown: (event) => this.key(event),
    });
    this.painter = new Painter(this, this.canvas, this.axis);
    new ResizeObserver(() => this.repaint()).observe(this.canvas);
    addEventListener("beforeprint", () => this.painter.paint(Object.assign(this.view, { printing: true })));
    addEventListener("afterprint", () => this.painter.paint(Object.assign(this.view, { printing: false })));
  }

  elements() {
    const key = (colour, name) => element("span", {}, element("i", { style: `background:${colour}` }), name);
    const named = this.groups.map((name, group) => [name, group]).sort(([a], [b]) => TEXT_ORDER.compare(a, b));
    return [
      element("div", { class: "tools" },
        element("button", { class: "zoomIn", "aria-label": "Zoom in", click: () => this.zoom(1 / ZOOM_STEP) }, "+"),
        element("button", { class: "zoomOut", "aria-label": "Zoom out", click: () => this.zoom(ZOOM_STEP) }, "\u2212"),
        element("button", { class: "fit", click: () => this.show(this.first, this.last) }, "Whole plan"),
        element("input", {
          type: "search", placeholder: "Search, then Enter", "aria-label": "Search",
          input: (event) => this.search(event.target.value),
          keydown: (event) => event.key === "Enter" && this.nextMatch(),
        }),
        this.found, this.range),
      element("div", { class: "legend" },
        ...(named.length <= MOST_IN_LEGEND ? named.map(([name, group]) => key(groupColour(group), name)) : []),
        this.bars.some((bar) => bar.setup < bar.start) ? key(SETUP_COLOUR, "Setup") : "",
        this.closures.some(([, times]) => times.length > 0) ? key(CLOSED_COLOUR, "Closed") : "",
        this.bars.some((bar) => bar.late) ? key(`linear-gradient(#fff 60%, ${LATE_COLOUR} 60%)`, "Late") : ""),
      element("div", {}, this.axis, this.canvas), this.tip,
    ];
  }

  show(from, to) {
    const whole = this.last - this.first;
    const span = Math.min(whole, Math.max(to - from, this.dated ? 10 : whole / 1e6));
    this.view.from = Math.max(this.first, Math.min(this.last - span, (from + to - span) / 2));
    this.view.to = this.view.from + span;
    this.tip.hidden = true;
    this.repaint();
  }

  repaint() {
    this.range.value = `${this.clock.show(this.view.from)} to ${this.clock.show(this.view.to)} ${this.dated ? "" : this.unit}`;
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.painter.paint(this.view));
  }

  zoom(factor, around = (this.view.from + this.view.to) / 2) {
    this.show(around - (around - this.view.from) * factor, around + (this.view.to - around) * factor);
  }

  pan(pixels) {
    const shift = this.painter.timeAt(pixels) - this.painter.timeAt(0);
    this.show(this.view.from + shift, this.view.to + shift);
  }

  /** The plain wheel is left to scroll the page. */
  wheel(event) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      this.zoom(Math.exp(Math.max(-0.5, Math.min(0.5, event.deltaY / 200))), this.painter.timeAt(event.offsetX));
    } else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      event.preventDefault();
      this.pan(event.deltaX);
    }
  }

  key(event) {
    const actions = {
      "+": () => this.zoom(1 / ZOOM_STEP), "-": () => this.zoom(ZOOM_STEP),
      ArrowLeft: () => this.pan(-150), ArrowRight: () => this.pan(150),
    };
    actions[event.key]?.();
  }

  search(text) {
    const wanted = searchable(text.trim());
    this.matches = wanted ? this.bars.filter((bar) => bar.words.includes(wanted)).sort((a, b) => a.start - b.start) : [];
    Object.assign(this.view, { matches: wanted ? new Set(this.matches) : null, focus: null });
    this.found.value = wanted ? `${formatNumber(this.matches.length)} found` : "";
    this.repaint();
  }

  nextMatch() {
    const bar = this.matches?.[(this.matches.indexOf(this.view.focus) + 1) % this.matches.length];
    if (bar) {
      const margin = 4 * (bar.end - bar.setup) || (this.last - this.first) / 100;
      this.view.focus = bar;
      this.found.value = `${bar.label} on ${this.rows[bar.row]}, ${this.matches.indexOf(bar) + 1} of ${formatNumber(this.matches.length)}`;
      this.show(bar.setup - margin, bar.end + margin);
      const top = this.canvas.getBoundingClientRect().top + bar.row * this.painter.rowHeight;
      scrollBy(0, top < 100 || top > innerHeight - 40 ? top - innerHeight / 2 : 0);
    }
  }

  point(event) {
    const row = Math.floor(event.offsetY / this.painter.rowHeight);
    const [early, time, late] = [-2, 0, 2].map((pixels) => this.painter.timeAt(event.offsetX + pixels));
    const near = this.bars.filter((bar) => bar.row === row && bar.setup <= late && bar.end >= early);
    const bar = event.offsetX >= this.painter.left && (near.find((each) => each.setup <= time && each.end >= time) ?? near[0]);
    this.tip.hidden = !bar;
    if (bar) {
      const group = this.groups[bar.group];
      this.tip.replaceChildren(element("b", {}, group === bar.label ? bar.label : `${bar.label} \u00b7 ${group}`), [
        this.rows[row],
        bar.setup < bar.start && `Setup from ${this.clock.show(bar.setup)}`,
        `${this.clock.show(bar.start)} to ${this.clock.show(bar.end)}`,
        bar.details,
      ].filter(Boolean).join("\n"));
      this.tip.style.left = `${Math.min(event.clientX + 14, innerWidth - this.tip.offsetWidth - 24)}px`;
      this.tip.style.top = `${Math.min(event.clientY + 14, innerHeight - this.tip.offsetHeight - 8)}px`;
    }
  }
}

function gantt(data) {
  return new GanttChart(data).elements();
}
