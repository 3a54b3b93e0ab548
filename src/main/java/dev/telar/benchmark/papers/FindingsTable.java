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

    /** Adds a finding that holds only if it is true of every case. Nothing is added if there are no cases. */
    <T> FindingsTable findingForAll(String claim, List<T> cases, String noun, Predicate<T> holds) {
        long count = cases.stream().filter(holds).count();
        String evidence = "true of " + Words.number(count) + " of " + Words.count(cases.size(), noun);
        return cases.isEmpty() ? this : finding(claim, count == cases.size(), evidence);
    }

    /** Rounds a figure for the table. NaN and infinity are shown as a dash. */
    static String format(int decimals, double figure) {
        if (!Double.isFinite(figure)) {
            return "-";
        }
        BigDecimal rounded = BigDecimal.valueOf(figure).setScale(decimals, RoundingMode.HALF_UP);
        return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
    }

    @Override
    public String toString() {
        return caption + "\n\n" + TextTable.of(rows) + "\n" + findings;
    }
}
