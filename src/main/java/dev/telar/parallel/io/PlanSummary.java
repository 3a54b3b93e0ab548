package dev.telar.parallel.io;

import static dev.telar.report.Summary.count;
import static dev.telar.report.Summary.number;

import dev.telar.model.Result;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import dev.telar.report.Summary;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a planner sees of a plan on the terminal. */
public final class PlanSummary {

    private static final int LATEST_SHOWN = 3;

    private final ParallelPlan plan;
    private final ParallelProblem problem;
    private final Result result;
    private final Map<String, Long> completions;

    private PlanSummary(ParallelPlan plan, Result result) {
        this.plan = plan;
        this.problem = plan.problem();
        this.result = result;
        this.completions = plan.completions();
    }

    public static Summary of(ParallelPlan plan, Result result) {
        return new PlanSummary(plan, result).summary();
    }

    private Summary summary() {
        Summary summary = new Summary()
                .title(
                        problem.name(),
                        problem.jobs().size(),
                        problem.machines().size(),
                        problem.timeline().unit())
                .standing(result, problem.objective().weights(), Term::key);
        long end =
                completions.values().stream().mapToLong(Long::longValue).max().orElse(0);
        String ends =
                problem.timeline().isDated() ? "  (ends " + problem.timeline().format(end) + ")" : "";
        summary.line("Makespan", number(metric(Term.MAKESPAN.key())) + ends);
        if (problem.hasDueDates()) {
            addLateness(summary);
        }
        summary.line(
                "Flow time", number(metric(Term.FLOW_TIME.key())) + "  (mean " + number(metric("meanFlowTime")) + ")");
        if (!problem.setups().isEmpty()) {
            long setups = plan.tasks().stream()
                    .filter(task -> task.setupStart() < task.start())
                    .count();
            summary.line("Setup time", number(metric(Term.SETUP_TIME.key())) + "  (" + count(setups, "setup") + ")");
        }
        long split =
                plan.tasks().stream().collect(Collectors.groupingBy(Task::job, Collectors.counting())).values().stream()
                        .filter(lots -> lots > 1)
                        .count();
        if (split > 0) {
            summary.line("Split jobs", number(split));
        }
        return summary.utilisation(result.verdict());
    }

    private void addLateness(Summary summary) {
        List<Job> late = problem.jobs().stream()
                .filter(job -> lateness(job) > 0)
                .sorted(Comparator.comparingLong(this::lateness).reversed())
                .toList();
        String latest = late.stream()
                .limit(LATEST_SHOWN)
                .map(job -> job.id() + " by " + number(problem.timeline().units(lateness(job))))
                .collect(Collectors.joining(", ", "  (latest: ", ")"));
        summary.line(
                "Late jobs",
                number(late.size()) + " of " + number(problem.jobs().size()) + (late.isEmpty() ? "" : latest));
        summary.line("Max lateness", number(metric(Term.MAX_LATENESS.key())));
        summary.line("Tardiness", number(metric(Term.TARDINESS.key())));
    }

    private long lateness(Job job) {
        Long completion = completions.get(job.id());
        return completion == null || job.due() == null ? 0 : completion - job.due();
    }

    private BigDecimal metric(String name) {
        return result.verdict().metric(name);
    }
}
