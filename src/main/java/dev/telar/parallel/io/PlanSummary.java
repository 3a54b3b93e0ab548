package dev.telar.parallel.io;

import static dev.telar.report.Words.count;
import static dev.telar.report.Words.number;

import dev.telar.model.Result;
import dev.telar.parallel.model.Delay;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import dev.telar.report.Summary;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a planner sees of a plan on the terminal. */
record PlanSummary(ParallelPlan plan, Result result, List<Delay> delays, Loads loads, ResourceLoads resources) {

    private static final int LATEST_SHOWN = 3;

    /** Any other term of the objective gets a plain line. */
    private static final Set<Term> WITH_OWN_LINES = EnumSet.range(Term.MAKESPAN, Term.SETUP_TIME);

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

    static long setupCount(ParallelPlan plan) {
        return plan.tasks().stream()
                .filter(task -> task.setupStart() < task.setupEnd())
                .count();
    }

    /** How many of the setups are remounts, as words to follow another figure; empty if none is. */
    static String remounts(ParallelPlan plan) {
        long remounts = plan.tasks().stream()
                .filter(task -> task.remount() && task.setupStart() < task.setupEnd())
                .count();
        return remounts == 0 ? "" : ", with " + count(remounts, "remount");
    }

    Summary summary() {
        ParallelProblem problem = plan.problem();
        Summary summary = new Summary()
                .title(problem.name(), size(problem), problem.timeline().unit())
                .standing(result, problem.objective().weights(), Term::key);
        long end = plan.tasks().stream().mapToLong(Task::end).max().orElse(0);
        summary.figure(
                "Makespan",
                metric(Term.MAKESPAN.key()),
                problem.timeline().isDated() ? "ends " + problem.timeline().format(end) : null);
        if (problem.hasDueDates()) {
            addLateness(summary);
        }
        summary.figure("Flow time", metric(Term.FLOW_TIME.key()), "mean " + number(metric("meanFlowTime")));
        if (!problem.setups().isEmpty() || metric(Term.SETUP_TIME.key()).signum() > 0) {
            summary.figure(
                    "Setup time", metric(Term.SETUP_TIME.key()), count(setupCount(plan), "setup") + remounts(plan));
        }
        Features.of(problem).terms().stream()
                .filter(term -> !WITH_OWN_LINES.contains(term))
                .sorted()
                .forEach(term -> summary.figure(label(term), metric(term.key())));
        long split = plan.tasks().stream()
                .filter(task -> task.step() == null)
                .collect(Collectors.groupingBy(Task::job, Collectors.counting()))
                .values()
                .stream()
                .filter(lots -> lots > 1)
                .count();
        if (split > 0) {
            summary.figure("Split jobs", BigDecimal.valueOf(split));
        }
        summary.utilisation(result.verdict());
        resources.addTo(summary);
        if (loads.machines.size() > 1 && !plan.knownTasks().isEmpty()) {
            addBottleneck(summary, "Bottleneck", loads.machines);
        }
        if (loads.products.size() > 1 && !delays.isEmpty()) {
            addBottleneck(summary, "Late products", loads.products.values());
        }
        return summary;
    }

    private static String size(ParallelProblem problem) {
        int jobs = problem.jobs().size();
        int steps = IntStream.range(0, jobs).map(problem.routeRule()::stepCount).sum();
        return count(jobs, "job") + (steps > jobs ? " in " + count(steps, "step") : "") + " on "
                + count(problem.machines().size(), "machine");
    }

    /** A key such as maxFlowTime becomes "Max flow time". */
    private static String label(Term term) {
        String words = term.key().replaceAll("(\\p{Lu})", " $1").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static void addBottleneck(Summary summary, String label, Collection<Loads.Load> loads) {
        Loads.Bottleneck bottleneck = Loads.bottleneck(loads);
        summary.line(label, bottleneck.names(), bottleneck.why());
    }

    private void addLateness(Summary summary) {
        String latest = delays.stream()
                .limit(LATEST_SHOWN)
                .map(delay -> delay.job().id() + " by "
                        + number(plan.problem().timeline().units(delay.lateness())))
                .collect(Collectors.joining(", ", "latest: ", ""));
        summary.line(
                "Late jobs",
                number(delays.size()) + " of " + number(plan.problem().jobs().size()),
                delays.isEmpty() ? null : latest);
        if (!delays.isEmpty()) {
            summary.line("Why late", causes(delays));
        }
        summary.figure("Max lateness", metric(Term.MAX_LATENESS.key()));
        summary.figure("Tardiness", metric(Term.TARDINESS.key()));
    }

    private BigDecimal metric(String name) {
        return result.verdict().metric(name);
    }
}
