package dev.telar.benchmark.papers;

import dev.telar.report.TextTable;
import dev.telar.report.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A table of our figures and the paper's, and under it whether each of the paper's findings holds. */
final class FindingsTable {

    static final String PAPER = "paper";

    private final String caption;
    private final List<List<String>> rows = new ArrayList<>();
    private final StringBuilder findings = new StringBuilder();

    FindingsTable(String caption) {
        this.caption = caption;
    }

    /** Starts a row. The first is the header. */
    FindingsTable row(String... cells) {
        rows.add(new ArrayList<>());
        return add(cells);
    }

    FindingsTable add(String... cells) {
        Collections.addAll(rows.get(rows.size() - 1), cells);
        return this;
    }

    FindingsTable add(int decimals, double... figures) {
        Arrays.stream(figures).forEach(figure -> add(format(decimals, figure)));
        return this;
    }

    FindingsTable finding(String claim, boolean holds, String evidence) {
        findings.append(holds ? "Holds: " : "Does not hold: ").append(claim).append(" (" + evidence + ").\n");
        return this;
    }

    /** A claim about every one of the cases. With no cases there is nothing to say. */
    <T> FindingsTable findingForAll(String claim, List<T> cases, String noun, Predicate<T> holds) {
        long count = cases.stream().filter(holds).count();
        return cases.isEmpty()
                ? this
                : finding(
                        claim,
                        count == cases.size(),
                        "true of " + Words.number(count) + " of " + Words.count(cases.size(), noun));
    }

    /** A dash stands for no figure. */
    static String format(int decimals, double figure) {
        return Double.isFinite(figure)
                ? String.format(
                        Locale.ROOT,
                        "%,." + decimals + "f",
                        BigDecimal.valueOf(figure).setScale(decimals, RoundingMode.HALF_UP))
                : "-";
    }

    @Override
    public String toString() {
        return caption + "\n\n" + TextTable.of(rows) + "\n" + findings;
    }
}
