package dev.telar.report;

import dev.telar.model.Names;
import dev.telar.model.Result;
import dev.telar.model.Unit;
import dev.telar.model.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A few labelled lines under a title, short enough for one screen. */
public final class Summary {

    private static final int LABEL_WIDTH = 16;

    private final StringBuilder text = new StringBuilder();
    private final List<Map.Entry<String, String>> lines = new ArrayList<>();
    private String subtitle = "";
    private String objectiveMeaning = "";

    public Summary title(Optional<String> name, int jobs, int machines, Unit unit) {
        return title(name, count(jobs, "job") + " on " + count(machines, "machine"), unit);
    }

    public Summary title(Optional<String> name, String size, Unit unit) {
        name.ifPresent(given -> text.append(Names.printable(given)).append(": "));
        subtitle = size + ", times in " + unit.key();
        text.append(subtitle).append("\n\n");
        return this;
    }

    /** Adds the shares of the machines' time that are worked and idle. */
    public Summary utilisation(Verdict verdict) {
        return line(
                "Utilisation",
                percent(verdict.metric("utilisation").doubleValue()) + "  (idle "
                        + percent(verdict.metric("idleShare").doubleValue()) + ")");
    }

    public Summary line(String label, String value) {
        lines.add(Map.entry(label, value));
        text.append("  ").append(label).append(" ".repeat(Math.max(1, LABEL_WIDTH - label.length())));
        text.append(Names.printable(value)).append('\n');
        return this;
    }

    public Summary gap() {
        text.append('\n');
        return this;
    }

    /** Adds the objective with its terms, and how far from the best possible it can be. */
    public <T> Summary standing(Result result, Map<T, BigDecimal> weights, Function<T, String> name) {
        String what = weights.entrySet().stream()
                .map(term -> (term.getValue().compareTo(BigDecimal.ONE) == 0
                                ? ""
                                : term.getValue().toPlainString() + " x ")
                        + name.apply(term.getKey()))
                .collect(Collectors.joining(" + "));
        return standing(result, what);
    }

    /** Adds the objective with what it means, and how far from the best possible it can be. */
    public Summary standing(Result result, String what) {
        objectiveMeaning = what;
        line("Objective", number(result.objective()) + "  (" + what + ")");
        String bound = number(result.bound());
        if (result.optimal()) {
            line("Bound", bound + "  (the plan is proven optimal)");
        } else if (result.verdict().valid()) {
            line("Bound", bound + "  (no plan can be more than " + mostGain(result) + " better)");
        }
        return (result.changes().isEmpty() ? this : line("Replanned", changes(result))).gap();
    }

    /** A number with thousands marks and at most three decimals, whatever the JVM's locale. */
    public static String number(Number value) {
        return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
    }

    /** The same for a headline: whole from a thousand on. */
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

    @Override
    public String toString() {
        return text.toString();
    }

    private static String percent(double share, RoundingMode rounding) {
        return BigDecimal.valueOf(share).movePointRight(2).setScale(1, rounding) + "%";
    }

    String subtitle() {
        return subtitle;
    }

    String objectiveMeaning() {
        return objectiveMeaning;
    }

    List<Map.Entry<String, String>> lines() {
        return lines;
    }

    /** A gain counts from the plan's own objective, which is the smaller of the two when more is better. */
    static String mostGain(Result result) {
        boolean rising = result.objective().signum() > 0 && result.bound().compareTo(result.objective()) > 0;
        return percent(
                rising ? result.bound().doubleValue() / result.objective().doubleValue() - 1 : result.gap(),
                RoundingMode.UP);
    }

    static String changes(Result result) {
        return result.changes().entrySet().stream()
                .map(change -> number(change.getValue()) + " " + change.getKey().label())
                .collect(Collectors.joining(", "));
    }
}
