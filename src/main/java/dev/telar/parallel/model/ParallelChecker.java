package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Timeline;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tests a plan's tasks against every rule. It measures time on the wall clock, while the search adds up on each
 * machine's working clock. The two share the model's {@link Calendar}, {@link DurationRule}, {@link SetupRule} and
 * {@link Term}s.
 */
final class ParallelChecker {

    private static final Support SUPPORT = Support.basic("the checker");

    private final ParallelPlan plan;
    private final ParallelProblem problem;
    private final Timeline timeline;
    private final List<Violation> violations = new ArrayList<>();
    private final Figures figures;

    ParallelChecker(ParallelPlan plan) {
        this.plan = plan;
        this.problem = plan.problem();
        this.timeline = problem.timeline();
        this.figures = new Figures(problem);
    }

    Verdict verdict() {
        SUPPORT.require(Features.of(problem));
        Map<String, List<Task>> queues = new HashMap<>();
        Map<String, List<Task>> lots = new HashMap<>();
        for (Task task : plan.tasks()) {
            if (problem.jobIndex(task.job()) < 0) {
                broken("unknown-job", task, "is not in the problem");
                continue;
            }
            lots.computeIfAbsent(task.job(), id -> new ArrayList<>()).add(task);
            if (problem.machineIndex(task.machine()) < 0) {
                broken("unknown-machine", task, "is on a machine that is not in the problem");
            } else {
                queues.computeIfAbsent(task.machine(), id -> new ArrayList<>()).add(task);
            }
        }
        for (Job job : problem.jobs()) {
            lots(job, lots.getOrDefault(job.id(), List.of()));
        }
        for (int k = 0; k < problem.machines().size(); k++) {
            queue(k, queues.getOrDefault(problem.machines().get(k).id(), List.of()));
        }
        return figures.verdict(plan.completions(), violations);
    }

    /** The ticks that a task of a known job and machine needs; none if the machine is not able to run it. */
    static long workNeeded(ParallelProblem problem, Task task) {
        int job = problem.jobIndex(task.job());
        int machine = problem.machineIndex(task.machine());
        BigDecimal whole = problem.jobs().get(job).quantity();
        // A quantity out of range is a broken rule of its own, and is timed as the nearest in range.
        BigDecimal quantity = task.quantity() == null || whole == null
                ? null
                : task.quantity().max(BigDecimal.ZERO).min(whole);
        return problem.durationRule().isAble(job, machine)
                ? problem.durationRule().ticks(job, machine, quantity)
                : 0;
    }

    private void lots(Job job, List<Task> lots) {
        if (lots.isEmpty()) {
            broken("missing", job, "is not planned");
        } else if (lots.size() > 1 && job.minLot() == null) {
            broken("split", job, "is planned " + lots.size() + " times, but has no minLot and may not be split");
        } else if (job.quantity() != null) {
            quantities(job, job.quantity(), lots);
        }
    }

    private void quantities(Job job, BigDecimal whole, List<Task> lots) {
        BigDecimal total = BigDecimal.ZERO;
        Set<String> machines = new HashSet<>();
        for (Task lot : lots) {
            BigDecimal quantity = Objects.requireNonNullElse(lot.quantity(), whole);
            total = total.add(quantity);
            if (lots.size() > 1 && job.minLot() != null) {
                if (quantity.compareTo(job.minLot()) < 0
                        || quantity.stripTrailingZeros().scale() > 0) {
                    broken(
                            "lot-size",
                            lot,
                            "has a lot of " + quantity.toPlainString() + "; lots are whole and at least "
                                    + job.minLot().toPlainString());
                }
                if (!machines.add(lot.machine())) {
                    broken("split", lot, "has two lots on this machine");
                }
            }
        }
        if (total.compareTo(whole) != 0) {
            broken("quantity", job, "is planned for " + total.toPlainString() + " of " + whole.toPlainString());
        }
    }

    private void queue(int machine, List<Task> queue) {
        SetupRule setups = problem.setupRule();
        long free = problem.machines().get(machine).availableFrom();
        int product = setups.number(problem.machines().get(machine).initialProduct());
        Task latest = null;
        for (int i = 0; i < queue.size(); i++) {
            Task task = queue.get(i);
            Job job = problem.jobs().get(problem.jobIndex(task.job()));
            long setup = setups.ticks(machine, product, setups.family(job));
            place(task, job, i + 1);
            start(task, job, free, setup, latest);
            if (problem.durationRule().isAble(problem.jobIndex(job.id()), machine)) {
                length(task, problem.calendar(machine));
            } else {
                broken("eligibility", task, "is on a machine that cannot make it");
            }
            figures.count(setup, workNeeded(problem, task));
            latest = task.end() >= free ? task : latest;
            free = Math.max(free, task.end());
            product = setups.family(job);
        }
    }

    private void place(Task task, Job job, int position) {
        if (job.machine() != null && !job.machine().equals(task.machine())) {
            broken("pin", task, "is tied to " + quote(job.machine()));
        } else if (job.position() != null && job.position() != position) {
            broken("pin", task, "is at position " + position + ", but pinned at " + job.position());
        }
    }

    private void start(Task task, Job job, long free, long setup, @Nullable Task previous) {
        Calendar calendar = problem.calendar(problem.machineIndex(task.machine()));
        String starts = "starts at " + timeline.format(task.start());
        long ready = problem.setupBeforeRelease() ? free : Math.max(free, job.release());
        if (task.start() < job.release()) {
            broken("release", task, starts + ", before its release at " + timeline.format(job.release()));
        }
        if (task.start() < free) {
            String event = previous == null ? "the machine is available" : "job " + quote(previous.job()) + " ends";
            broken("overlap", task, starts + ", before " + event + " at " + timeline.format(free));
        } else if (task.start() >= ready && calendar.finish(ready, setup) > task.start()) {
            broken("setup", task, starts + ", which leaves no room for its setup of " + amount(setup));
        } else if (task.start() >= ready
                && (task.setupStart() > task.start()
                        || (setup > 0 && calendar.nextOpen(task.setupStart()).from() < ready)
                        || calendar.worked(task.setupStart(), task.start()) != setup)) {
            String shown = timeline.format(task.setupStart());
            broken("setup", task, starts + " after a setup of " + amount(setup) + ", which cannot begin at " + shown);
        }
    }

    private void length(Task task, Calendar calendar) {
        long needed = workNeeded(problem, task);
        long due = calendar.finish(task.start(), needed);
        boolean idlesWhileClosed =
                needed == 0 && task.end() > due && calendar.nextOpen(due).from() >= task.end();
        if (task.end() != due && !idlesWhileClosed) {
            broken(
                    "duration",
                    task,
                    "takes " + amount(needed) + ", so it ends at " + timeline.format(due) + ", not at "
                            + timeline.format(task.end()));
        }
    }

    private String amount(long ticks) {
        return timeline.units(ticks).toPlainString() + " " + timeline.unit().key();
    }

    private void broken(String rule, Task task, String what) {
        violations.add(
                new Violation(rule, "Job " + quote(task.job()) + " on " + quote(task.machine()) + " " + what + "."));
    }

    private void broken(String rule, Job job, String what) {
        violations.add(new Violation(rule, "Job " + quote(job.id()) + " " + what + "."));
    }
}
