const MOST_HOLDERS = 8;

/** What a bar is called on the chart: its order, and its step if it has one. */
function barName(bar) {
  return bar.step === null ? bar.label : `${bar.label}/${bar.step}`;
}

function barTitle(bar) {
  return bar.step === null ? bar.label : `${bar.label}, step ${bar.step}`;
}

/** The title and the lines that tell of a bar. */
function barTip(bar, { groups, clock }) {
  const group = groups[bar.group];
  const setup = `${bar.remount ? "Remount" : "Setup"} from ${clock.show(bar.setup)}`;
  const steps = bar.step === null ? [] : bar.order.bars.map((each) => each.step).sort((a, b) => a - b);
  const held = (use, words) => {
    const names = bar.holds.filter((hold) => hold.use === use)
      .map(({ row, amount }) => (row.pooled ? `${row.name} (${formatNumber(amount)} of ${formatNumber(row.capacity)})` : row.name));
    return names.length > 0 && `${words}: ${names.join(", ")}`;
  };
  return [
    group === bar.label ? bar.label : `${bar.label} \u00b7 ${group}`,
    bar.step === null ? bar.row.name : `Step ${bar.step} (${steps.indexOf(bar.step) + 1} of ${steps.length}) on ${bar.row.name}`,
    bar.setup < bar.setupEnd ? setup + (bar.setupEnd < bar.start ? ` to ${clock.show(bar.setupEnd)}` : "") : bar.remount && "Remount",
    `${clock.show(bar.start)} to ${clock.show(bar.end)}`,
    held(MOUNTED, "Mounted"), held(FOR_SETUP, "For the setup"), held(FOR_RUN, "For the run"),
    bar.details,
  ];
}

/** The title and the lines that tell of a resource, and of the holds on it at one time. */
function resourceTip(row, holds, { clock }) {
  const amount = holds.reduce((sum, hold) => sum + hold.amount, 0);
  const line = ({ bar, use, from, to, amount: share }) => {
    const order = barTitle(bar);
    const what = use === KEPT ? `Stays on ${bar.row.name} for ${order}` : `${use === FOR_SETUP ? "Setup of " : ""}${order} on ${bar.row.name}`;
    return `${what}${row.pooled ? ` (${formatNumber(share)})` : ""}, ${clock.show(from)} to ${clock.show(to)}`;
  };
  return [
    `${row.name} \u00b7 load ${row.load}`,
    row.pooled && `${formatNumber(amount)} of ${formatNumber(row.capacity)} in use`,
    ...holds.slice(0, MOST_HOLDERS).map(line),
    holds.length > MOST_HOLDERS && `and ${formatNumber(holds.length - MOST_HOLDERS)} more`,
  ];
}
