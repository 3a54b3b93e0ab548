package dev.telar.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Locale;

/** Numbers as people read them, whatever the JVM's locale. */
public final class Words {

    private Words() {}

    /** Formats a number with thousands separators and at most three decimals. */
    public static String number(Number value) {
        return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
    }

    /** Formats a headline figure: four significant digits below 1,000, and a whole number from there on. */
    public static String rounded(BigDecimal value) {
        return number(
                value.abs().doubleValue() < 1_000
                        ? value.round(new MathContext(4))
                        : value.setScale(0, RoundingMode.HALF_UP));
    }

    public static String percent(double share) {
        return percent(share, RoundingMode.HALF_UP);
    }

    /** A count and its noun, as in "1 job" and "2 jobs". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
    }

    static String percent(double share, RoundingMode rounding) {
        return BigDecimal.valueOf(share).movePointRight(2).setScale(1, rounding) + "%";
    }
}
