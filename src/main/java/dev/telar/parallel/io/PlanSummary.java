package dev.telar.parallel.io;

import static dev.telar.report.Summary.count;
import static dev.telar.report.Summary.number;

import dev.telar.model.Result;
import dev.telar.parallel.model.Delay;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import dev.telar.report.Summary;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a planner sees of a plan on the terminal. */
record PlanSummary(ParallelPlan plan, Result result, List<Delay> delays, Loads loads) {

    private static final int LATEST_SHOWN = 3;

    /** How many jobs are late for each cause, the commonest first. */
    static String causes(List<Delay> delays) {
        return delays.stream()
                .collect(Collectors.groupingBy(Delay::cause, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingLong(cause -> -cause.getValue()))
                .map(cause -> number(cause.getValue()) + " " + cause.getKey().label())
                .collect(Collectors.joining(", "));
    }

    Summary summary() {
        ParallelProblem problem = plan.problem();
        Summary summary = new Summary()
                .title(
                        problem.name(),
                        problem.jobs().size(),
                        problem.machines().size(),
                        problem.timeline().unit())
                .standing(result, problem.objective().weights(), Term::key);
        long end = plan.tasks().stream().mapToLong(Task::end).max().orElse(0);
        summary.line(
                "Makespan",
                metric(Term.MAKESPAN.key())
                        + (problem.timeline().isDated()
                                ? "  (ends " + problem.timeline().format(end) + ")"
                                : ""));
        if (problem.hasDueDates()) {
            addLateness(summary);
        }
        summary.line("Flow time", metric(Term.FLOW_TIME.key()) + "  (mean " + metric("meanFlowTime") + ")");
        if (!problem.setups().isEmpty()) {
            long setups = plan.tasks().stream()
                    .filter(task -> task.setupStart() < task.start())
                    .count();
            summary.line("Setup time", metric(Term.SETUP_TIME.key()) + "  (" + count(setups, "setup") + ")");
        }
        long split =
                plan.tasks().stream().collect(Collectors.groupingBy(Task::job, Collectors.counting())).values().stream()
                        .filter(lots -> lots > 1)
                        .count();
        if (split > 0) {
            summary.line("Split jobs", number(split));
        }
        summary.utilisation(result.verdict());
        if (loads.machines.size() > 1 && !plan.knownTasks().isEmpty()) {
            summary.line("Bottleneck", Loads.bottleneck(loads.machines));
        }
        return loads.products.size() > 1 && !delays.isEmpty()
                ? summary.line("Late products", Loads.bottleneck(loads.products.values()))
                : summary;
    }

    private void addLateness(Summary summary) {
        String latest = delays.stream()
                .limit(LATEST_SHOWN)
                .map(delay -> delay.job().id() + " by "
                        + number(plan.problem().timeline().units(delay.lateness())))
                .collect(Collectors.joining(", ", "  (latest: ", ")"));
        summary.line(
                "Late jobs",
                number(delays.size()) + " of " + number(plan.problem().jobs().size())
                        + (delays.isEmpty() ? "" : latest));
        if (!delays.isEmpty()) {
            summary.line("Why late", causes(delays));
        }
        summary.line("Max lateness", metric(Term.MAX_LATENESS.key()));
        summary.line("Tardiness", metric(Term.TARDINESS.key()));
    }

    private String metric(String name) {
        return number(result.verdict().metric(name));
    }
}
