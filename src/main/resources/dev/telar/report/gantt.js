const MOST_IN_LEGEND = 40;
const ZOOM_STEP = 2;

/** Lower case and without accents, so that "camion" finds "Camión". */
function searchable(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A Gantt chart that zooms, pans, searches and tells of the bar under the pointer. */
class GanttChart {
  constructor(data) {
    Object.assign(this, { links: [] }, data, { clock: clock(data.dated), rows: new Rows(data.rows, data.resources ?? []) });
    this.readBars(data);
    this.first = this.bars.reduce((least, bar) => Math.min(least, bar.setup), data.origin);
    this.last = this.bars.reduce((most, bar) => Math.max(most, bar.end), this.first);
    this.last += this.last > this.first ? 0 : 1;
    this.view = { from: this.first, to: this.last, matches: null, focus: null, order: null, pointed: null };
    this.range = element("output", { class: "range" });
    this.found = element("output", { class: "found" });
    this.tip = element("div", { class: "tip", hidden: "" });
    this.axis = element("canvas", { class: "axis" });
    this.canvas = element("canvas", {
      class: "rows", tabindex: 0, role: "img", "aria-label": "Gantt chart. Plus and minus zoom, and the arrows pan.",
      pointerdown: (event) => {
        this.pressedAt = event.clientX;
        this.canvas.setPointerCapture(event.pointerId);
      },
      click: (event) => event.detail < 2 && Math.abs(event.clientX - this.pressedAt) < 4 && this.follow(this.under(event).bar),
      pointermove: (event) => (event.buttons ? this.pan(-event.movementX) : this.point(event)),
      pointerleave: () => this.tell(null),
      dblclick: (event) => this.zoom(1 / ZOOM_STEP, this.painter.timeAt(event.offsetX)),
      wheel: (event) => this.wheel(event),
      keydown: (event) => this.key(event),
    });
    this.painter = new Painter(this, this.canvas, this.axis);
    this.layer = new LinkLayer(this);
    this.more = element("button", { class: "more unfold", click: () => this.unfold(this.rows.unfolded + MORE_RESOURCES) });
    this.fewer = element("button", { class: "more fold", click: () => this.unfold(FIRST_RESOURCES) }, "Show fewer");
    this.unfold(FIRST_RESOURCES);
    new ResizeObserver(() => this.repaint()).observe(this.canvas);
    addEventListener("beforeprint", () => this.paint(Object.assign(this.view, { printing: true })));
    addEventListener("afterprint", () => this.paint(Object.assign(this.view, { printing: false })));
  }

  /** Joins the bars to their rows, orders, holds and links. A row of data has "" or nothing for what it lacks. */
  readBars(data) {
    const given = (value) => (value === "" ? null : (value ?? null));
    const orders = new Map();
    this.bars = data.bars.map(([row, label, group, setup, start, end, late, details, setupEnd, step, remount]) => {
      const order = orders.get(label) ?? orders.set(label, { bars: [], links: [] }).get(label);
      const bar = { row: this.rows.all[row], label, group, setup, start, end, late, details, order, holds: [],
        setupEnd: given(setupEnd) ?? start, step: given(step), remount };
      [order, bar.row].forEach((owner) => owner.bars.push(bar));
      return bar;
    });
    for (const [row, bar, use, from, to, amount] of data.holds ?? []) {
      // When the clocks go back, a short hold may end before it begins.
      const hold = { row: this.rows.all[row], bar: this.bars[bar], use, from, to: Math.max(from, to), amount };
      [hold.row, hold.bar].forEach((owner) => owner.holds.push(hold));
      hold.row.pooled ||= amount !== 1;
    }
    this.links = this.links.map(([before, after]) => [this.bars[before], this.bars[after]]);
    this.links.forEach((link) => new Set(link.map((bar) => bar.order)).forEach((order) => order.links.push(link)));
    this.coupled = this.links.length > 0 || this.rows.resources.length > 0;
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
        this.bars.some((bar) => bar.setup < bar.setupEnd) ? key(SETUP_COLOUR, "Setup") : "",
        this.bars.some((bar) => bar.remount) ? key(REMOUNT_COLOUR, "Remount") : "",
        this.bars.some((bar) => bar.setupEnd < bar.start || bar.holds.some((hold) => hold.use === KEPT))
          ? key(`linear-gradient(#fff 35%, ${IDLE_COLOUR} 35% 65%, #fff 65%)`, "Set up and idle") : "",
        this.rows.resources.some((row) => row.pooled) ? key(LEVEL_COLOUR, "Share in use") : "",
        this.closures.some(([, times]) => times.length > 0) ? key(CLOSED_COLOUR, "Closed") : "",
        this.bars.some((bar) => bar.late) ? key(`linear-gradient(#fff 60%, ${LATE_COLOUR} 60%)`, "Late") : ""),
      element("div", {}, this.axis, element("div", { class: "layers" }, this.canvas, this.layer.svg)),
      this.more, this.fewer, this.tip,
    ];
  }

  unfold(count) {
    const all = this.rows.resources.length;
    this.rows.unfolded = Math.min(count, all);
    this.more.textContent = `${formatNumber(this.rows.unfolded)} of ${formatNumber(all)} resources. Show more`;
    this.more.hidden = this.rows.unfolded === all;
    this.fewer.hidden = this.rows.unfolded <= FIRST_RESOURCES;
    this.arrange();
  }

  /** A folded resource gets its row while it is searched for, or while an order that holds it is followed. */
  arrange() {
    const held = (this.view.order?.bars ?? []).flatMap((bar) => bar.holds.map((hold) => hold.row));
    this.rows.arrange([...held, ...this.rows.resources.filter((row) => this.wanted && searchable(row.name).includes(this.wanted))]);
    this.repaint();
  }

  /** Keeps a bar's order, and the bars that it is linked to, in view while the rest fades. With no bar, ends that. */
  follow(bar) {
    const order = (this.coupled && bar?.order) || null;
    Object.assign(this.view, { order, followed: order && new Set([...order.bars, ...order.links.flat()]) });
    this.arrange();
  }

  paint(view) {
    this.painter.paint(view);
    this.layer.draw();
  }

  show(from, to) {
    const whole = this.last - this.first;
    const span = Math.min(whole, Math.max(to - from, this.dated ? 10 : whole / 1e6));
    this.view.from = Math.max(this.first, Math.min(this.last - span, (from + to - span) / 2));
    this.view.to = this.view.from + span;
    this.view.pointed = null;
    this.tip.hidden = true;
    this.repaint();
  }

  repaint() {
    this.range.value = `${this.clock.show(this.view.from)} to ${this.clock.show(this.view.to)} ${this.dated ? "" : this.unit}`;
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.paint(this.view));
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
      ArrowLeft: () => this.pan(-150), ArrowRight: () => this.pan(150), Escape: () => this.follow(null),
    };
    actions[event.key]?.();
  }

  search(text) {
    const wanted = (this.wanted = searchable(text.trim()));
    const words = (bar) => (bar.words ??=
      searchable([barName(bar), this.groups[bar.group], bar.row.name, ...bar.holds.map((hold) => hold.row.name)].join("\n")));
    this.matches = wanted ? this.bars.filter((bar) => words(bar).includes(wanted)).sort((a, b) => a.start - b.start) : [];
    Object.assign(this.view, { matches: wanted ? new Set(this.matches) : null, focus: null });
    this.found.value = wanted ? `${formatNumber(this.matches.length)} found` : "";
    this.follow(null);
  }

  nextMatch() {
    const bar = this.matches?.[(this.matches.indexOf(this.view.focus) + 1) % this.matches.length];
    if (bar) {
      const margin = 4 * (bar.end - bar.setup) || (this.last - this.first) / 100;
      this.view.focus = bar;
      this.found.value = `${barTitle(bar)} on ${bar.row.name}, ${this.matches.indexOf(bar) + 1} of ${formatNumber(this.matches.length)}`;
      this.follow(bar);
      this.show(bar.setup - margin, bar.end + margin);
      const top = this.canvas.getBoundingClientRect().top + bar.row.top;
      scrollBy(0, top < 100 || top > innerHeight - 40 ? top - innerHeight / 2 : 0);
    }
  }

  /** The row under the pointer, the holds on it there, and the bar if there is just one. */
  under(event) {
    const row = event.offsetX >= this.painter.left && this.rows.at(event.offsetY);
    if (!row) {
      return {};
    }
    const [early, time, late] = [-2, 0, 2].map((pixels) => this.painter.timeAt(event.offsetX + pixels));
    const near = row.bars.filter((bar) => bar.setup <= late && bar.end >= early);
    const held = row.holds.filter((hold) => hold.from <= time && hold.to > time);
    const holds = held.length > 0 || row.pooled ? held : row.holds.filter((hold) => hold.from <= late && hold.to >= early).slice(0, 1);
    const bar = near.find((each) => each.setup <= time && each.end >= time) ?? near[0];
    return { row, holds, bar: holds.length === 1 ? holds[0].bar : bar };
  }

  point(event) {
    const { row, holds, bar } = this.under(event);
    this.tell(row?.pooled || holds?.length > 0 ? resourceTip(row, holds, this) : bar && barTip(bar, this), bar);
    this.tip.style.left = `${Math.min(event.clientX + 14, innerWidth - this.tip.offsetWidth - 24)}px`;
    this.tip.style.top = `${Math.min(event.clientY + 14, innerHeight - this.tip.offsetHeight - 8)}px`;
  }

  /** Shows a title and its lines beside the pointer, and outlines the bar's order. */
  tell(lines, bar) {
    this.tip.hidden = !lines;
    if (lines) {
      this.tip.replaceChildren(element("b", {}, lines[0]), lines.slice(1).filter(Boolean).join("\n"));
    }
    const pointed = (this.coupled && bar?.order) || null;
    if (pointed !== this.view.pointed) {
      this.view.pointed = pointed;
      this.layer.draw();
    }
  }
}

function gantt(data) {
  return new GanttChart(data).elements();
}
