const FIRST_RESOURCES = 10;
const MORE_RESOURCES = 50;
const HEADING_HEIGHT = 26;
/** Browsers refuse a canvas much taller than this. */
const TALLEST = 16000;
/** Why a bar holds a resource, by the initials of Gantt.Use. */
const [MOUNTED, FOR_SETUP, FOR_RUN, KEPT] = ["M", "S", "R", "K"];

/** The rows of a Gantt chart, machines first and then resources, and where those that are shown lie. */
class Rows {
  constructor(machines, resources) {
    this.machines = machines.map((name) => ({ name, bars: [], holds: [] }));
    this.resources = resources.map(([name, capacity, load, overbooked]) =>
      ({ name, capacity, load, overbooked, bars: [], holds: [], pooled: capacity !== 1 }));
    this.all = [...this.machines, ...this.resources];
    this.unfolded = Math.min(FIRST_RESOURCES, resources.length);
    this.usual = Math.max(15, Math.min(38, Math.floor(760 / (machines.length + this.unfolded))));
  }

  /** Shows the unfolded resources, and after them any that are wanted too, so that no other row moves. */
  arrange(wanted) {
    const first = new Set(this.resources.slice(0, this.unfolded));
    this.shown = [...this.machines, ...first, ...[...new Set(wanted)].filter((row) => !first.has(row)).slice(0, MORE_RESOURCES)];
    const size = (row) => (row.pooled ? Math.max(1, 34 / this.usual) : 1);
    const heading = this.resources.length > 0 ? HEADING_HEIGHT : 0;
    const height = Math.min(this.usual, (TALLEST - heading) / this.shown.reduce((sum, row) => sum + size(row), 0));
    this.all.forEach((row) => (row.height = 0));
    this.height = 0;
    for (const row of this.shown) {
      row.top = this.height + (row === this.resources[0] ? heading : 0);
      row.height = height * size(row);
      this.height = row.top + row.height;
    }
  }

  at(y) {
    return this.shown.find((row) => y >= row.top && y < row.top + row.height);
  }
}

/** How much of a resource is held: each level lasts from its time to the next. Millionths add up exactly. */
function levelsOf(row) {
  if (!row.levels) {
    const changes = new Map();
    for (const { from, to, amount } of row.holds) {
      changes.set(from, (changes.get(from) ?? 0) + Math.round(amount * 1e6));
      changes.set(to, (changes.get(to) ?? 0) - Math.round(amount * 1e6));
    }
    let level = 0;
    const times = Float64Array.from(changes.keys()).sort();
    row.levels = { times, amounts: times.map((time) => (level += changes.get(time)) / 1e6) };
  }
  return row.levels;
}
