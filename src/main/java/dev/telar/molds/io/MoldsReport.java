package dev.telar.molds.io;

import static dev.telar.report.Words.count;
import static dev.telar.report.Words.number;
import static dev.telar.report.Words.percent;

import dev.telar.model.Names;
import dev.telar.model.Result;
import dev.telar.model.Timeline;
import dev.telar.molds.model.Batch;
import dev.telar.molds.model.Fit;
import dev.telar.molds.model.Machine;
import dev.telar.molds.model.MoldsPlan;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.model.Piece;
import dev.telar.molds.model.Rate;
import dev.telar.report.Gantt;
import dev.telar.report.Page;
import dev.telar.report.Report;
import dev.telar.report.Summary;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A molds plan for people: the demand that is met, each machine's timeline, and the shortfalls with their causes. */
public final class MoldsReport implements Report {

    private static final int SHORTFALLS_SHOWN = 5;

    private final MoldsPlan plan;
    private final MoldsProblem problem;
    private final Result result;
    /** The unmet demand of each piece that has any, in decreasing order of lost value. */
    private final List<Map.Entry<String, BigDecimal>> shortfalls;

    public MoldsReport(MoldsPlan plan, Result result) {
        this.plan = plan;
        this.result = result;
        problem = plan.problem();
        shortfalls = plan.shortfalls().entrySet().stream()
                .sorted(Comparator.comparing(left ->
                        left.getValue().multiply(piece(left.getKey()).weight()).negate()))
                .toList();
    }

    @Override
    public Summary summary() {
        int pieces = problem.pieces().size();
        String size = count(pieces, "piece") + ", " + count(problem.molds().size(), "mold") + " and "
                + count(problem.machines().size(), "machine");
        Summary summary = new Summary()
                .title(problem.name(), size, problem.unit())
                .standing(result, "weight x quantity; more is better")
                .line("Demand met", share("demandMet"), "weighted " + share("weightedDemandMet"))
                .figure("Molds in use", BigDecimal.valueOf(moldsInUse().size()), runCount())
                .line("Pieces short", number(shortfalls.size()) + " of " + number(pieces));
        String costliest = shortfalls.stream()
                .limit(SHORTFALLS_SHOWN)
                .map(left -> left.getKey() + " (" + number(left.getValue()) + ")")
                .collect(Collectors.joining(", "));
        return shortfalls.isEmpty() ? summary : summary.line("Costliest", costliest);
    }

    @Override
    public void fill(Page page) {
        Gantt gantt = new Gantt(
                Timeline.undated(problem.unit()),
                problem.machines().stream().map(Machine::id).toList());
        Map<String, List<Batch>> queues = plan.runs().stream().collect(Collectors.groupingBy(Batch::machine));
        BigDecimal longest = problem.machines().stream()
                .map(Machine::available)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<Page.Bar> loads = new ArrayList<>();
        for (Machine machine : problem.machines()) {
            BigDecimal free = BigDecimal.ZERO;
            double work = 0;
            for (Batch run : queues.getOrDefault(machine.id(), List.of())) {
                Gantt.Span span = new Gantt.Span(free.min(run.start()), run.start(), run.end());
                gantt.add(loads.size(), run.piece(), run.mold(), span, false, "Quantity " + number(run.quantity()));
                work += run.end().subtract(run.start()).doubleValue();
                free = run.end();
            }
            gantt.closed(
                    List.of(loads.size()),
                    machine.available().compareTo(longest) < 0
                            ? Stream.<Number>of(machine.available(), longest)
                            : Stream.<Number>empty());
            double available = Math.max(1e-30, machine.available().doubleValue());
            loads.add(new Page.Bar(
                    machine.id(),
                    List.of(work / available, (free.doubleValue() - work) / available),
                    percent(free.doubleValue() / available)));
        }
        String pieces = number(problem.pieces().size());
        String molds = number(problem.molds().size());
        page.figure("Demand met", share("demandMet"), share("weightedDemandMet") + " by weight")
                .figure("Pieces short", number(shortfalls.size()), "of " + pieces)
                .figure("Molds in use", number(moldsInUse().size()), "of " + molds + ", in " + runCount())
                .gantt(gantt);
        if (!shortfalls.isEmpty()) {
            page.table("Shortfalls", "The most worth first.", shortfallSheet());
        }
        page.bars("Load by machine", "Shares of each machine's available time.", List.of("Work", "Setups"), loads);
    }

    @Override
    public List<OutputTable> sheets() {
        return List.of(RunTable.rows(plan).named("plan"), shortfallSheet());
    }

    private OutputTable shortfallSheet() {
        Set<String> mounted = moldsInUse();
        Set<String> fitting = problem.fits().stream().map(Fit::mold).collect(Collectors.toSet());
        Map<String, List<String>> makers = problem.rates().stream()
                .collect(Collectors.groupingBy(Rate::piece, Collectors.mapping(Rate::mold, Collectors.toList())));
        OutputTable sheet =
                OutputTable.of("shortfalls", "Piece", "Demand", "Made", "Short", "Weight", "Worth lost", "Why");
        for (Map.Entry<String, BigDecimal> left : shortfalls) {
            Piece piece = piece(left.getKey());
            List<String> molds = makers.getOrDefault(piece.id(), List.of());
            List<String> running = molds.stream().filter(mounted::contains).toList();
            String why = molds.isEmpty()
                    ? "No mold makes it."
                    : !fitting.isEmpty() && molds.stream().noneMatch(fitting::contains)
                            ? "Its molds fit no machine."
                            : running.isEmpty()
                                    ? "None of its molds is mounted."
                                    : "The time on its mounted molds is used: " + Names.some(running) + ".";
            BigDecimal unmet = left.getValue();
            BigDecimal made = piece.demand().subtract(unmet);
            sheet.add(piece.id(), piece.demand(), made, unmet, piece.weight(), unmet.multiply(piece.weight()), why);
        }
        return sheet;
    }

    private String runCount() {
        return count(plan.runs().size(), "run");
    }

    private Set<String> moldsInUse() {
        return plan.runs().stream().map(Batch::mold).collect(Collectors.toSet());
    }

    private Piece piece(String id) {
        return problem.pieces().get(problem.pieceIndex(id));
    }

    private String share(String metric) {
        return percent(result.verdict().metric(metric).doubleValue());
    }
}
