const PALETTE = ["#5b9bd5", "#f2b24d", "#6dbf8b", "#b48fd9", "#5cc6c9", "#e899b8", "#b5c75a", "#c4a484", "#8f9ff0",
  "#f0d96b", "#9ad0f5", "#f5a984"];
const [SETUP_COLOUR, LATE_COLOUR, CLOSED_COLOUR] = ["#2f3b4a", "#d01c1f", "rgba(226, 230, 236, 0.8)"];
const [REMOUNT_COLOUR, IDLE_COLOUR, LEVEL_COLOUR] = ["#7a1fa2", "#7d8a99", "#4f7cac"];
const AXIS_HEIGHT = 24;
/** Among more bars than this, the few labels that fit are only clutter. */
const MOST_LABELLED = 1000;
const FADED = 0.16;
/** The room that a resource's load takes after its name. */
const LOAD_WIDTH = 46;

/** Red is kept for what is late, so the further hues stop short of it. */
function groupColour(group) {
  return PALETTE[group] ?? `hsl(${25 + ((group * 137.5) % 295)} 55% ${62 + (group % 3) * 7}%)`;
}

/** Draws a Gantt chart's rows and its axis on two canvases, for a view {from, to, matches, focus, followed}. */
class Painter {
  constructor(chart, canvas, axisCanvas) {
    Object.assign(this, { chart, canvas, axisCanvas });
    const longest = (rows) => Math.min(170, 20 + 7.5 * rows.reduce((most, row) => Math.max(most, row.name.length), 0));
    this.rows = chart.rows;
    this.left = Math.max(longest(this.rows.machines), this.rows.resources.length > 0 ? longest(this.rows.resources) + LOAD_WIDTH : 0);
  }

  x(time) {
    return this.left + ((time - this.view.from) / (this.view.to - this.view.from)) * (this.width - this.left);
  }

  timeAt(x) {
    return this.view.from + ((x - this.left) / (this.width - this.left)) * (this.view.to - this.view.from);
  }

  paint(view) {
    this.view = view;
    // On paper the drawing is scaled to the page, so a wider one leaves room for all its rows.
    const onPaper = Math.max(1000, Math.min(2400, 2.2 * this.rows.height));
    this.width = view.printing ? onPaper : Math.max(this.left + 50, this.canvas.clientWidth);
    const marks = this.chart.clock.marks(view.from, view.to, Math.max(2, (this.width - this.left) / 125));
    const pen = this.prepare(this.canvas, this.rows.height);
    const shown = this.chart.bars.filter((bar) => bar.end >= view.from && bar.setup <= view.to);
    this.paintRows(pen, marks);
    const held = this.rows.shown.filter((row) => !row.pooled)
      .flatMap((row) => row.holds.filter((hold) => hold.to >= view.from && hold.from <= view.to));
    shown.forEach((bar) => this.paintBar(pen, bar, bar.row, bar.setup, bar.end));
    held.forEach((hold) => this.paintBar(pen, hold.bar, hold.row, hold.from, hold.to));
    pen.globalAlpha = 1;
    this.rows.shown.filter((row) => row.pooled || row.overbooked).forEach((row) => this.paintLevels(pen, row));
    this.paintClosures(pen);
    shown.forEach((bar) => this.paintMarks(pen, bar, shown.length <= MOST_LABELLED));
    if (held.length <= MOST_LABELLED) {
      held.filter((hold) => hold.use === MOUNTED || hold.use === FOR_RUN).forEach((hold) => this.paintLabel(pen, hold.bar, hold.row));
    }
    const axisPen = this.prepare(this.axisCanvas, AXIS_HEIGHT);
    axisPen.fillStyle = "#5d6b7a";
    for (const [time, label] of marks) {
      axisPen.fillRect(Math.round(this.x(time)), 6, 1, AXIS_HEIGHT);
      if (this.x(time) + 4 + axisPen.measureText(label).width < this.width) {
        axisPen.fillText(label, this.x(time) + 4, 13);
      }
    }
  }

  prepare(canvas, height) {
    const scale = Math.min(Math.max(1.5, devicePixelRatio), TALLEST / height);
    if (canvas.width !== Math.round(this.width * scale) || canvas.height !== Math.round(height * scale)) {
      [canvas.width, canvas.height] = [Math.round(this.width * scale), Math.round(height * scale)];
    }
    const pen = canvas.getContext("2d");
    pen.setTransform(scale, 0, 0, scale, 0, 0);
    pen.clearRect(0, 0, this.width, height);
    Object.assign(pen, { globalAlpha: 1, textBaseline: "middle", font: `${this.rows.usual < 20 ? 11 : 12}px ${getComputedStyle(canvas).fontFamily}` });
    return pen;
  }

  /** Fills the visible part of a stretch of time in a row, between two shares of the row's height. */
  fill(pen, row, from, to, top, bottom, gap = 0) {
    const [a, b] = [Math.max(this.left, this.x(from)), Math.min(this.width, this.x(to))];
    if (b >= a) {
      pen.fillRect(a, row.top + top * row.height, Math.max(0.5, b - a - (b - a > 3 ? gap : 0)), (bottom - top) * row.height);
    }
  }

  paintRows(pen, marks) {
    for (const row of this.rows.shown) {
      pen.fillStyle = "#eef1f5";
      pen.fillRect(0, row.top + row.height - 1, this.width, 1);
      pen.fillStyle = "#1d2733";
      if (row.height >= 10) {
        const middle = row.top + row.height / 2;
        pen.fillText(row.name.length > 22 ? `${row.name.slice(0, 21)}\u2026` : row.name, 2, middle, this.left - 8 - (row.load ? LOAD_WIDTH : 0));
        if (row.load) {
          pen.fillStyle = "#5d6b7a";
          pen.fillText(row.load, this.left - 8 - pen.measureText(row.load).width, middle);
        }
      }
    }
    pen.fillStyle = "#dde3ea";
    marks.forEach(([time]) => pen.fillRect(Math.round(this.x(time)), 0, 1, this.rows.height));
    if (this.rows.resources.length > 0) {
      const top = this.rows.resources[0].top - HEADING_HEIGHT;
      pen.fillStyle = "#eef1f5";
      pen.fillRect(0, top + 4, this.width, HEADING_HEIGHT - 6);
      pen.fillStyle = "#1d2733";
      pen.fillText("Resources and their load", 2, top + 1 + HEADING_HEIGHT / 2);
    }
  }

  /** A bar fades if a search or an order picks out others. */
  fade(pen, bar) {
    const { matches, followed } = this.view;
    const alpha = (matches || followed) && !matches?.has(bar) && !followed?.has(bar) ? FADED : 1;
    if (pen.globalAlpha !== alpha) {
      pen.globalAlpha = alpha;
    }
  }

  /** Paints the part of a bar between two times, in its machine's row or a resource's. What is neither setup nor work is idle. */
  paintBar(pen, bar, row, from, to) {
    this.fade(pen, bar);
    const [idleFrom, idleTo] = to <= bar.setup ? [from, to] : [Math.max(from, bar.setupEnd), Math.min(to, bar.start)];
    if (idleFrom < idleTo) {
      pen.fillStyle = IDLE_COLOUR;
      this.fill(pen, row, idleFrom, idleTo, 0.42, 0.54);
    }
    if (to > bar.start || row === bar.row) {
      pen.fillStyle = (bar.colour ??= groupColour(bar.group));
      this.fill(pen, row, bar.start, bar.end, 0.12, 0.84, 1);
    }
    if (from < bar.setupEnd && to > bar.setup && bar.setup < bar.setupEnd) {
      pen.fillStyle = bar.remount ? REMOUNT_COLOUR : SETUP_COLOUR;
      this.fill(pen, row, bar.setup, bar.setupEnd, 0.26, 0.7);
    }
  }

  /**
   * Paints the share of a pooled resource that is in use, as its mean over each pixel. Any resource is red where more is
   * held than there is.
   */
  paintLevels(pen, row) {
    const { times, amounts } = levelsOf(row);
    const shares = new Float64Array(Math.ceil(this.width));
    const over = new Uint8Array(shares.length);
    for (let i = 0; i + 1 < times.length && times[i] < this.view.to; i++) {
      const [a, b] = [Math.max(this.left, this.x(times[i])), Math.min(this.width, this.x(times[i + 1]))];
      for (let x = Math.floor(a); a < b && x < b; x++) {
        shares[x] += ((Math.min(b, x + 1) - Math.max(a, x)) * amounts[i]) / row.capacity;
        over[x] |= row.overbooked && amounts[i] > row.capacity;
      }
    }
    const [floor, room] = [row.top + 0.92 * row.height, 0.8 * row.height];
    if (row.pooled) {
      pen.fillStyle = "#b9c3cf";
      pen.fillRect(this.left, floor - room, this.width - this.left, 0.5);
      pen.fillStyle = LEVEL_COLOUR;
      pen.beginPath();
      pen.moveTo(0, floor);
      shares.forEach((share, x) => [x, x + 1].forEach((edge) => pen.lineTo(edge, floor - room * Math.min(1, share))));
      pen.lineTo(shares.length, floor);
      pen.fill();
    }
    pen.fillStyle = LATE_COLOUR;
    over.forEach((isOver, x) => isOver && pen.fillRect(x, floor - room, 1.5, room));
  }

  /** Closed time veils the bars, which pause in it. What would be a sliver is left out, as it would only flicker. */
  paintClosures(pen) {
    pen.fillStyle = CLOSED_COLOUR;
    for (const [rows, times] of this.chart.closures) {
      const shown = rows.map((row) => this.rows.all[row]).filter((row) => row.height > 0);
      for (let i = 0; i < times.length && times[i] < this.view.to; i += 2) {
        if (times[i + 1] > this.view.from && this.x(times[i + 1]) - this.x(times[i]) >= 9) {
          shown.forEach((row) => this.fill(pen, row, times[i], times[i + 1], 0, 1));
        }
      }
    }
  }

  paintMarks(pen, bar, labelled) {
    const { matches, focus } = this.view;
    const [a, b] = [Math.max(this.left, this.x(bar.start)), Math.min(this.width, this.x(bar.end))];
    this.fade(pen, bar);
    if (bar.late) {
      pen.fillStyle = LATE_COLOUR;
      this.fill(pen, bar.row, bar.start, bar.end, 0.74, 0.9, 1);
    }
    if (labelled) {
      this.paintLabel(pen, bar, bar.row);
    }
    if (b >= a && (bar === focus || (matches?.size <= 200 && matches.has(bar)))) {
      pen.lineWidth = bar === focus ? 2 : 1;
      pen.strokeRect(a - 1, bar.row.top + 0.08 * bar.row.height, b - a + 1, 0.82 * bar.row.height);
    }
  }

  /** Writes the longest label that fits: the bar's name with what it has mounted, or in a resource's row with its machine. */
  paintLabel(pen, bar, row) {
    const [a, b] = [Math.max(this.left, this.x(bar.start)), Math.min(this.width, this.x(bar.end))];
    if (b - a > 16 && row.height >= 12) {
      const places = row === bar.row ? bar.holds.filter((hold) => hold.use === MOUNTED).map((hold) => hold.row) : [bar.row];
      const label = [[barName(bar), ...places.map((place) => place.name)].join(" \u00b7 "), barName(bar), bar.label]
        .find((text) => b - a > pen.measureText(text).width + 6);
      this.fade(pen, bar);
      pen.fillStyle = "#10161d";
      pen.fillText(label ?? "", a + 3, row.top + 0.48 * row.height);
    }
  }
}
