package dev.telar.flowshop.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Timeline;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks a plan's operations, at the times given, against every rule. It also computes the seven indicators of
 * Salamanca, Ortiz and López (2009).
 */
final class FlowShopChecker {

    private final FlowShopPlan plan;
    private final FlowShopProblem problem;
    private final Timeline timeline;
    private final List<Violation> violations = new ArrayList<>();
    /** For each job, its completion time on the last machine checked so far. */
    private final long[] left;

    private BigDecimal work = BigDecimal.ZERO;

    FlowShopChecker(FlowShopPlan plan) {
        this.plan = plan;
        problem = plan.problem();
        timeline = problem.timeline();
        left = new long[problem.jobs().size()];
    }

    Verdict verdict() {
        List<String> sequence = knownSequence();
        Map<String, List<Operation>> byMachine = plan.operations().stream()
                .collect(Collectors.groupingBy(Operation::machine, LinkedHashMap::new, Collectors.toList()));
        for (int machine = 0; machine < problem.machines().size(); machine++) {
            List<Operation> queue = Objects.requireNonNullElse(
                    byMachine.remove(problem.machines().get(machine)), List.of());
            checkOrder(problem.machines().get(machine), queue, sequence);
            checkTimes(machine, queue);
        }
        byMachine
                .keySet()
                .forEach(id -> violation("unknown-machine", "Machine " + quote(id) + " is not in the problem."));
        return figures();
    }

    /** Returns the sequence without unknown and repeated jobs, and reports those and the missing ones. */
    private List<String> knownSequence() {
        Set<String> seen = new LinkedHashSet<>();
        for (String id : plan.sequence()) {
            if (problem.jobIndex(id) < 0) {
                violation("unknown-job", "Job " + quote(id) + " is not in the problem.");
            } else if (!seen.add(id)) {
                violation("repeated", "Job " + quote(id) + " is in the sequence more than once.");
            }
        }
        problem.jobs().stream()
                .filter(job -> !seen.contains(job.id()))
                .forEach(job -> violation("missing", "Job " + quote(job.id()) + " is not planned."));
        return List.copyOf(seen);
    }

    private void checkOrder(String machine, List<Operation> queue, List<String> sequence) {
        List<String> jobs = queue.stream().map(Operation::job).toList();
        List<String> known =
                plan.sequence().stream().filter(id -> problem.jobIndex(id) >= 0).toList();
        // A fault of the sequence itself has been listed once, and is not repeated for each machine.
        if (!jobs.equals(sequence) && !jobs.equals(known) && !jobs.equals(plan.sequence())) {
            int position = Arrays.mismatch(jobs.toArray(), sequence.toArray());
            violation(
                    "order",
                    "Machine " + quote(machine) + " has " + at(jobs, position) + " at position " + (position + 1)
                            + ", where the sequence has " + at(sequence, position) + "; all machines keep one order.");
        }
    }

    private void checkTimes(int machine, List<Operation> queue) {
        long free = 0;
        Set<Integer> seen = new HashSet<>();
        for (Operation operation : queue) {
            int job = problem.jobIndex(operation.job());
            if (job >= 0 && seen.add(job)) {
                long needed = problem.ticks(job, machine);
                if (operation.start() < free) {
                    violation("overlap", operation, "before the machine is free at " + timeline.format(free));
                } else if (operation.start() < left[job]) {
                    violation(
                            "route", operation, "before it leaves the machine before at " + timeline.format(left[job]));
                }
                if (operation.end() != operation.start() + needed) {
                    String end = timeline.format(operation.start() + needed);
                    violation(
                            "duration",
                            operation,
                            "so it ends at " + end + ", not at " + timeline.format(operation.end()));
                }
                free = Math.max(free, operation.end());
                left[job] = operation.end();
                work = work.add(BigDecimal.valueOf(needed));
            }
        }
    }

    private Verdict figures() {
        BigDecimal makespan = BigDecimal.valueOf(Arrays.stream(left).max().orElse(0));
        BigDecimal flow = Arrays.stream(left).mapToObj(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        // From time 0 until it is done, a job either waits or is worked on.
        BigDecimal waiting = flow.subtract(work);
        BigDecimal open =
                makespan.multiply(BigDecimal.valueOf(problem.machines().size()));
        BigDecimal perJob = BigDecimal.valueOf(left.length * timeline.ticksPerUnit());
        Map<String, BigDecimal> metrics = new LinkedHashMap<>();
        metrics.put(Criterion.MAKESPAN.key(), timeline.units(makespan));
        metrics.put(Criterion.FLOW_TIME.key(), timeline.units(flow));
        metrics.put("meanFlowTime", Timeline.ratio(flow, perJob));
        metrics.put("utilisation", Timeline.ratio(work.min(open), open));
        metrics.put("idleShare", Timeline.ratio(open.subtract(work.min(open)), open));
        metrics.put("waitingTime", timeline.units(waiting));
        metrics.put("meanWaitingTime", Timeline.ratio(waiting, perJob));
        BigDecimal objective = makespan.multiply(problem.weight(Criterion.MAKESPAN))
                .add(flow.multiply(problem.weight(Criterion.FLOW_TIME)));
        return new Verdict(timeline.units(objective), metrics, violations);
    }

    private static String at(List<String> jobs, int position) {
        return position < jobs.size() ? "job " + quote(jobs.get(position)) : "no job";
    }

    private void violation(String rule, Operation operation, String what) {
        violation(
                rule,
                "Job " + quote(operation.job()) + " starts on " + quote(operation.machine()) + " at "
                        + timeline.format(operation.start()) + ", " + what + ".");
    }

    private void violation(String rule, String message) {
        violations.add(new Violation(rule, message));
    }
}
