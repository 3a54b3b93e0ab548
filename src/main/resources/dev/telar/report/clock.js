const [MINUTE, HOUR, DAY] = [60, 3600, 86400];
const MONDAY = 4 * DAY;
const DATED_STEPS = [1, 5, 15, 30, MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR,
  12 * HOUR, DAY, 2 * DAY, 7 * DAY, 14 * DAY, 28 * DAY];

/** Dated times are the plant's wall clock written as if it were UTC, so the reader's own time zone changes nothing. */
function dateFormat(options) {
  const format = new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", ...options });
  return (seconds) => format.format(seconds * 1000);
}

const TIME_OF_DAY = { hour: "2-digit", minute: "2-digit" };
const showDay = dateFormat({ weekday: "short", day: "numeric", month: "short" });
const showDate = dateFormat({ day: "numeric", month: "short", year: "numeric" });
const showMinute = dateFormat(TIME_OF_DAY);
const showSecond = dateFormat({ ...TIME_OF_DAY, second: "2-digit" });

/** How a chart spells its times, and where it puts at most so many marks on its axis. */
function clock(dated) {
  if (!dated) {
    return {
      show: formatNumber,
      marks: (from, to, most) => multiples(roundStep((to - from) / most), from, to).map((at) => [at, formatNumber(at)]),
    };
  }
  return {
    show: (seconds) => `${showDay(seconds)} ${showMinute(seconds)}`,
    marks(from, to, most) {
      const least = (to - from) / most;
      const step = DATED_STEPS.find((each) => each >= least) ?? 28 * DAY * Math.ceil(least / (28 * DAY));
      const fine = step < MINUTE ? showSecond : showMinute;
      const label = (at, i) => {
        if (step >= DAY) {
          return step >= 7 * DAY ? showDate(at) : showDay(at);
        }
        return i === 0 || at % DAY === 0 ? `${showDay(at)} ${fine(at)}` : fine(at);
      };
      return multiples(step, from - MONDAY, to - MONDAY).map((at, i) => [at + MONDAY, label(at + MONDAY, i)]);
    },
  };
}
