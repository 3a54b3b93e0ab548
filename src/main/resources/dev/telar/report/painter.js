const PALETTE = ["#5b9bd5", "#f2b24d", "#6dbf8b", "#b48fd9", "#5cc6c9", "#e899b8", "#b5c75a", "#c4a484", "#8f9ff0",
  "#f0d96b", "#9ad0f5", "#f5a984"];
const [SETUP_COLOUR, LATE_COLOUR, CLOSED_COLOUR] = ["#2f3b4a", "#d01c1f", "rgba(226, 230, 236, 0.8)"];
const AXIS_HEIGHT = 24;
/** Among more bars than this, the few labels that fit are only clutter. */
const MOST_LABELLED = 1000;
/** Browsers refuse a canvas much taller than this. */
const TALLEST = 16000;

/** Red is kept for what is late, so the further hues stop short of it. */
function groupColour(group) {
  return PALETTE[group] ?? `hsl(${25 + ((group * 137.5) % 295)} 55% ${62 + (group % 3) * 7}%)`;
}

/** Draws a Gantt chart's rows and its axis on two canvases, for a view {from, to, matches, focus}. */
class Painter {
  constructor(chart, canvas, axisCanvas) {
    Object.assign(this, { chart, canvas, axisCanvas });
    this.rowHeight = Math.min(TALLEST / chart.rows.length, Math.max(15, Math.min(38, Math.floor(760 / chart.rows.length))));
    this.left = Math.min(170, 20 + 7.5 * chart.rows.reduce((most, row) => Math.max(most, row.length), 0));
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
    const onPaper = Math.max(1000, Math.min(2400, 2.2 * this.rowHeight * this.chart.rows.length));
    this.width = view.printing ? onPaper : Math.max(this.left + 50, this.canvas.clientWidth);
    const marks = this.chart.clock.marks(view.from, view.to, Math.max(2, (this.width - this.left) / 125));
    const pen = this.prepare(this.canvas, this.rowHeight * this.chart.rows.length);
    const shown = this.chart.bars.filter((bar) => bar.end >= view.from && bar.setup <= view.to);
    this.paintRows(pen, marks);
    shown.forEach((bar) => this.paintBar(pen, bar));
    pen.globalAlpha = 1;
    this.paintClosures(pen);
    shown.forEach((bar) => this.paintMarks(pen, bar, shown.length <= MOST_LABELLED));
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
    Object.assign(pen, { globalAlpha: 1, textBaseline: "middle", font: `${this.rowHeight < 20 ? 11 : 12}px ${getComputedStyle(canvas).fontFamily}` });
    return pen;
  }

  /** Fills the visible part of a stretch of time in a row, between two shares of the row's height. */
  fill(pen, row, from, to, top, bottom, gap = 0) {
    const [a, b] = [Math.max(this.left, this.x(from)), Math.min(this.width, this.x(to))];
    if (b >= a) {
      pen.fillRect(a, (row + top) * this.rowHeight, Math.max(0.5, b - a - (b - a > 3 ? gap : 0)), (bottom - top) * this.rowHeight);
    }
  }

  paintRows(pen, marks) {
    this.chart.rows.forEach((name, row) => {
      pen.fillStyle = "#eef1f5";
      pen.fillRect(0, (row + 1) * this.rowHeight - 1, this.width, 1);
      pen.fillStyle = "#1d2733";
      if (this.rowHeight >= 10) {
        pen.fillText(name.length > 22 ? `${name.slice(0, 21)}\u2026` : name, 2, (row + 0.5) * this.rowHeight, this.left - 8);
      }
    });
    pen.fillStyle = "#dde3ea";
    marks.forEach(([time]) => pen.fillRect(Math.round(this.x(time)), 0, 1, this.rowHeight * this.chart.rows.length));
  }

  paintBar(pen, bar) {
    pen.globalAlpha = this.view.matches && !this.view.matches.has(bar) ? 0.16 : 1;
    pen.fillStyle = groupColour(bar.group);
    this.fill(pen, bar.row, bar.start, bar.end, 0.12, 0.84, 1);
    if (bar.setup < bar.start) {
      pen.fillStyle = SETUP_COLOUR;
      this.fill(pen, bar.row, bar.setup, bar.start, 0.26, 0.7);
    }
  }

  /** Closed time veils the bars, which pause in it. What would be a sliver is left out, as it would only flicker. */
  paintClosures(pen) {
    pen.fillStyle = CLOSED_COLOUR;
    for (const [rows, times] of this.chart.closures) {
      for (let i = 0; i < times.length && times[i] < this.view.to; i += 2) {
        if (times[i + 1] > this.view.from && this.x(times[i + 1]) - this.x(times[i]) >= 9) {
          rows.forEach((row) => this.fill(pen, row, times[i], times[i + 1], 0, 1));
        }
      }
    }
  }

  paintMarks(pen, bar, labelled) {
    const { matches, focus } = this.view;
    const [a, b] = [Math.max(this.left, this.x(bar.start)), Math.min(this.width, this.x(bar.end))];
    pen.globalAlpha = matches && !matches.has(bar) ? 0.16 : 1;
    if (bar.late) {
      pen.fillStyle = LATE_COLOUR;
      this.fill(pen, bar.row, bar.start, bar.end, 0.74, 0.9, 1);
    }
    if (labelled && b - a > 16 && this.rowHeight >= 12 && b - a > (bar.labelWidth ??= pen.measureText(bar.label).width) + 6) {
      pen.fillStyle = "#10161d";
      pen.fillText(bar.label, a + 3, (bar.row + 0.48) * this.rowHeight);
    }
    if (b >= a && (bar === focus || (matches?.size <= 200 && matches.has(bar)))) {
      pen.lineWidth = bar === focus ? 2 : 1;
      pen.strokeRect(a - 1, (bar.row + 0.08) * this.rowHeight, b - a + 1, 0.82 * this.rowHeight);
    }
  }
}
