package dev.telar.report;

import static dev.telar.report.Words.number;

import dev.telar.model.Result;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a plan's page and workbook that are the same for every problem type. */
public final class Reports {

    private static final int MAX_SAMPLES = 300;

    private Reports() {}

    public static Page page(Report report, Result result) {
        Summary summary = report.summary();
        Result.Origin origin = result.origin();
        String how = origin.config().equals(Result.Origin.CHECK)
                ? "Checked"
                : "Solved in " + Words.seconds(origin.elapsed()) + " with config " + origin.config() + ", and checked";
        int broken = result.verdict().violations().size();
        String verdict = "the plan breaks " + (broken == 0 ? "no rule" : Words.count(broken, "rule"));
        Page page = new Page(title(result), summary.subtitle() + ". " + how + ": " + verdict + ".");
        String meaning = summary.objectiveMeaning().replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        page.figure("Objective", Words.rounded(result.objective()), meaning.toLowerCase(Locale.ROOT));
        if (result.verdict().valid()) {
            page.figure(
                    "Gap to the bound",
                    result.optimal() ? "Optimal" : Summary.maxImprovement(result),
                    result.optimal() ? "no plan is better" : "no plan can beat " + Words.rounded(result.bound()));
        } else {
            page.table(
                    "Broken rules",
                    "The figures on this page are those of a plan that cannot be run as it is.",
                    brokenRules(result));
        }
        report.fill(page);
        if (!result.changes().isEmpty()) {
            page.note("Since the earlier plan: " + Summary.changes(result) + ".");
        }
        if (result.history().size() > 1) {
            page.curve(
                    "Objective over time",
                    "The best plan so far, as the search went on.",
                    "seconds",
                    "objective",
                    samples(result));
        }
        ReadingReport.of(result.plan().problem()).ifPresent(read -> {
            int warnings = read.reading().warnings().size();
            if (warnings > 0) {
                page.note("Reading the file drew " + Words.count(warnings, "warning")
                        + ". See What was understood, at the end.");
            }
            page.table(
                    "What was understood",
                    "How each sheet, column and row of the file was read. Check what was assumed.",
                    read.sheet());
        });
        return page;
    }

    /** The workbook's sheets: the summary under the given name, and then the report's own sheets. */
    public static List<OutputTable> workbook(Report report, Result result, String summaryName) {
        Summary summary = summary(report, result);
        List<OutputTable> sheets = new ArrayList<>(report.sheets());
        OutputTable figures =
                OutputTable.of(summaryName, title(result), "Value", "Note").add("Problem", null, summary.subtitle());
        summary.lines().forEach(line -> figures.add(line.label(), line.value(), line.note()));
        figures.add(
                "To change the plan",
                null,
                "Edit or reorder the rows of the sheet " + sheets.get(0).name() + ", and run telar check.");
        sheets.add(0, figures);
        if (!result.verdict().valid()) {
            sheets.add(brokenRules(result));
        }
        ReadingReport.of(result.plan().problem()).ifPresent(read -> sheets.add(read.sheet()));
        return sheets;
    }

    /** The type's figures, and then what was left out or assumed in reading the problem. */
    public static Summary summary(Report report, Result result) {
        Summary summary = report.summary();
        result.plan().problem().reading().map(ReadingReport::new).ifPresent(read -> read.addTo(summary));
        return summary;
    }

    private static String title(Result result) {
        return result.plan().problem().name().orElse("Plan");
    }

    private static OutputTable brokenRules(Result result) {
        OutputTable sheet = OutputTable.of("broken rules", "Rule", "What is wrong");
        result.verdict().violations().forEach(violation -> sheet.add(violation.rule(), violation.message()));
        return sheet;
    }

    /**
     * The points of the objective's curve: evenly chosen improvements, including the first and the last, and then the
     * end of the search.
     */
    private static List<List<Object>> samples(Result result) {
        List<Result.Sample> all = result.history();
        int count = Math.min(MAX_SAMPLES, all.size());
        return Stream.concat(
                        IntStream.range(0, count)
                                .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / (count - 1)))),
                        Stream.of(new Result.Sample(result.origin().elapsed(), result.objective())))
                .map(sample -> List.<Object>of(
                        BigDecimal.valueOf(sample.elapsed().toMillis(), 3),
                        sample.objective(),
                        number(sample.objective()),
                        true))
                .toList();
    }
}
