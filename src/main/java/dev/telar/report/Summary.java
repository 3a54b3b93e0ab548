package dev.telar.report;

import dev.telar.model.Decimals;
import dev.telar.model.Names;
import dev.telar.model.Result;
import dev.telar.model.Unit;
import dev.telar.model.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A few labelled lines under a title, short enough for one screen. */
public final class Summary {

    /** @param value a {@link BigDecimal} if it is a figure, and otherwise text */
    record Line(String label, Object value, @Nullable String note) {}

    private static final int LABEL_WIDTH = 16;

    private final StringBuilder text = new StringBuilder();
    private final List<Line> lines = new ArrayList<>();
    private String subtitle = "";
    private String objectiveMeaning = "";

    public Summary title(Optional<String> name, int jobs, int machines, Unit unit) {
        return title(name, Words.count(jobs, "job") + " on " + Words.count(machines, "machine"), unit);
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
                Words.percent(verdict.metric("utilisation").doubleValue()),
                "idle " + Words.percent(verdict.metric("idleShare").doubleValue()));
    }

    public Summary line(String label, String value) {
        return line(label, value, null);
    }

    public Summary line(String label, String value, @Nullable String note) {
        return add(new Line(label, value, note), value);
    }

    /** A line whose value is a number in a workbook too. */
    public Summary figure(String label, BigDecimal value) {
        return figure(label, value, null);
    }

    public Summary figure(String label, BigDecimal value, @Nullable String note) {
        return add(new Line(label, Decimals.significant(value), note), Words.number(value));
    }

    private Summary add(Line line, String shown) {
        lines.add(line);
        String padding = " ".repeat(Math.max(1, LABEL_WIDTH - line.label().length()));
        String note = line.note() == null ? "" : "  (" + line.note() + ")";
        text.append("  " + line.label() + padding + Names.printable(shown + note) + "\n");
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
        figure("Objective", result.objective(), what);
        if (result.optimal()) {
            figure("Bound", result.bound(), "the plan is proven optimal");
        } else if (result.verdict().valid()) {
            figure("Bound", result.bound(), "no plan can be more than " + maxImprovement(result) + " better");
        }
        if (!result.changes().isEmpty()) {
            line("Replanned", changes(result));
        }
        text.append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    String subtitle() {
        return subtitle;
    }

    String objectiveMeaning() {
        return objectiveMeaning;
    }

    List<Line> lines() {
        return lines;
    }

    /**
     * How much better than this plan another could be: abs(b - z) / z for objective z and bound b, rounded up. When
     * maximising this exceeds {@link Result#gap}, which divides by the larger of the two.
     */
    static String maxImprovement(Result result) {
        boolean maximises = result.objective().signum() > 0 && result.bound().compareTo(result.objective()) > 0;
        return Words.percent(
                maximises ? result.bound().doubleValue() / result.objective().doubleValue() - 1 : result.gap(),
                RoundingMode.UP);
    }

    static String changes(Result result) {
        return result.changes().entrySet().stream()
                .map(change ->
                        Words.number(change.getValue()) + " " + change.getKey().label())
                .collect(Collectors.joining(", "));
    }
}
