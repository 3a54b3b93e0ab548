package dev.telar.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem's time axis. Times are whole ticks from the start: seconds when there are dates, and otherwise thousandths
 * of the unit.
 */
public final class Timeline {

    /**
     * The excess over a whole tick that counts as noise and is not rounded up, so that a spreadsheet's
     * 0.30000000000000004 is 0.3.
     */
    public static final BigDecimal NOISE = new BigDecimal("0.000001");

    /** No time or duration may pass this many ticks, which keeps them exact in a double. */
    public static final long MAX_TICKS = 1L << 53;

    /** Another name for {@link #MAX_TICKS}. */
    public static final long MOST_TICKS = MAX_TICKS;

    private static final int UNDATED_TICKS = 1_000;
    private static final int DECIMALS = 6;

    private final Unit unit;
    private final @Nullable ZonedDateTime start;
    private final @Nullable ZoneId zone;

    private Timeline(Unit unit, @Nullable ZonedDateTime start, @Nullable ZoneId zone) {
        this.unit = unit;
        this.start = start;
        this.zone = zone;
    }

    /** Instants are numbers from 0. */
    public static Timeline undated(Unit unit) {
        return new Timeline(unit, null, null);
    }

    /** Instants are date-times on a wall clock that never changes. */
    public static Timeline dated(Unit unit, LocalDateTime start) {
        return new Timeline(unit, start.atZone(ZoneOffset.UTC), null);
    }

    /** Instants are date-times in the start's time zone, with its clock changes. */
    public static Timeline zoned(Unit unit, ZonedDateTime start) {
        return new Timeline(unit, start, start.getZone());
    }

    public Unit unit() {
        return unit;
    }

    public boolean isDated() {
        return start != null;
    }

    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    public long ticksPerUnit() {
        return isDated() ? unit.seconds() : UNDATED_TICKS;
    }

    /** A duration in ticks, rounded up. */
    public long duration(BigDecimal units) {
        return duration(units, BigDecimal.ONE);
    }

    /** The duration {@code units / divisor} in ticks, computed exactly and rounded up. */
    public long duration(BigDecimal units, BigDecimal divisor) {
        BigDecimal ticks = units.multiply(BigDecimal.valueOf(ticksPerUnit())).subtract(NOISE.multiply(divisor));
        return saturated(ticks.divide(divisor, 0, RoundingMode.CEILING));
    }

    /** The tick nearest to so many units after the start. */
    public long instant(BigDecimal units) {
        return saturated(units.multiply(BigDecimal.valueOf(ticksPerUnit())).setScale(0, RoundingMode.HALF_UP));
    }

    /** The tick of a wall-clock time. A time that a clock change repeats is its first; one it skips moves later. */
    public long instant(LocalDateTime time) {
        return instant(time.atZone(start().getZone()).toInstant());
    }

    public long instant(Instant time) {
        return time.plusMillis(500).getEpochSecond() - start().toEpochSecond();
    }

    public ZonedDateTime dateTime(long tick) {
        return start().plusSeconds(tick);
    }

    /** Ticks in the problem's unit. */
    public BigDecimal units(long ticks) {
        return units(BigDecimal.valueOf(ticks));
    }

    /** Ticks in the problem's unit, to six decimals. */
    public BigDecimal units(BigDecimal ticks) {
        return ratio(ticks, BigDecimal.valueOf(ticksPerUnit()));
    }

    /** An instant as files show it: ISO 8601 to the second, or a plain number. */
    public String format(long tick) {
        if (!isDated()) {
            return units(tick).toPlainString();
        }
        return dateTime(tick)
                .format(zone == null ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }

    /** An instant for people: the wall clock to the minute, or a plain number. */
    public String shown(long tick) {
        return isDated()
                ? dateTime(tick).format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT))
                : format(tick);
    }

    /** Formats a wall-clock duration for people, as in "2.5 days". Without dates it stays in the problem's unit. */
    public String spoken(long ticks) {
        return spoken(ticks, unitFor(ticks));
    }

    /** Formats working time for people. It is never given in days, since a day's work is not 24 hours. */
    public String spokenWork(long ticks) {
        return spoken(ticks, isDated() && unitFor(ticks) == Unit.DAYS ? Unit.HOURS : unitFor(ticks));
    }

    /** With dates, the largest unit in which the duration is at least 2. Without dates, the problem's own unit. */
    public Unit unitFor(long ticks) {
        return isDated()
                ? Arrays.stream(Unit.values())
                        .filter(each -> ticks >= 2L * each.seconds())
                        .reduce(Unit.SECONDS, (a, b) -> b)
                : unit;
    }

    /** Ticks in a unit: with dates to one decimal, or to two digits if that is finer. */
    public BigDecimal in(Unit other, double ticks) {
        BigDecimal amount = BigDecimal.valueOf(ticks / (double) ticksPerUnit() * unit.seconds() / other.seconds());
        return Decimals.trimmed(
                isDated() && amount.doubleValue() < 1
                        ? amount.round(new MathContext(2))
                        : amount.setScale(isDated() ? 1 : 3, RoundingMode.HALF_UP));
    }

    /** A quotient as figures are reported: to six decimals, with no trailing zeros, and 0 when the divisor is. */
    public static BigDecimal ratio(BigDecimal dividend, BigDecimal divisor) {
        if (divisor.signum() == 0) {
            return BigDecimal.ZERO;
        }
        return Decimals.trimmed(dividend.divide(divisor, DECIMALS, RoundingMode.HALF_UP));
    }

    private String spoken(long ticks, Unit in) {
        String amount = in(in, (double) ticks).toPlainString();
        return amount + " " + (amount.equals("1") ? in.key().replaceFirst("s$", "") : in.key());
    }

    private ZonedDateTime start() {
        if (start == null) {
            throw new IllegalStateException("This timeline has no dates. Use Timeline.dated or Timeline.zoned.");
        }
        return start;
    }

    /** Values out of range stop at the limit, where validation finds and refuses them. */
    private static long saturated(BigDecimal ticks) {
        return ticks.min(BigDecimal.valueOf(MAX_TICKS))
                .max(BigDecimal.valueOf(-MAX_TICKS))
                .longValue();
    }
}
