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

/** Tests a plan's operations, as they are given, against every rule, and adds up the paper's seven indicators. */
final class FlowShopChecker {

    private final FlowShopPlan plan;
    private final FlowShopProblem problem;
    private final Timeline timeline;
    private final List<Violation> violations = new ArrayList<>();
    /** By job: when it left the latest machine that it was seen on. */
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
            order(problem.machines().get(machine), queue, sequence);
            times(machine, queue);
        }
        byMachine.keySet().forEach(id -> broken("unknown-machine", "Machine " + quote(id) + " is not in the problem."));
        return figures();
    }

    /** The problem's jobs as the sequence first names them. */
    private List<String> knownSequence() {
        Set<String> seen = new LinkedHashSet<>();
        for (String id : plan.sequence()) {
            if (problem.jobIndex(id) < 0) {
                broken("unknown-job", "Job " + quote(id) + " is not in the problem.");
            } else if (!seen.add(id)) {
                broken("repeated", "Job " + quote(id) + " is in the sequence more than once.");
            }
        }
        problem.jobs().stream()
                .filter(job -> !seen.contains(job.id()))
                .forEach(job -> broken("missing", "Job " + quote(job.id()) + " is not planned."));
        return List.copyOf(seen);
    }

    private void order(String machine, List<Operation> queue, List<String> sequence) {
        List<String> jobs = queue.stream().map(Operation::job).toList();
        List<String> known =
                plan.sequence().stream().filter(id -> problem.jobIndex(id) >= 0).toList();
        // A fault of the sequence itself has been listed once, and is not repeated for each machine.
        if (!jobs.equals(sequence) && !jobs.equals(known) && !jobs.equals(plan.sequence())) {
            int position = Arrays.mismatch(jobs.toArray(), sequence.toArray());
            broken(
                    "order",
                    "Machine " + quote(machine) + " has " + at(jobs, position) + " at position " + (position + 1)
                            + ", where the sequence has " + at(sequence, position) + "; all machines keep one order.");
        }
    }

    private void times(int machine, List<Operation> queue) {
        long free = 0;
        Set<Integer> seen = new HashSet<>();
        for (Operation operation : queue) {
            int job = problem.jobIndex(operation.job());
            if (job >= 0 && seen.add(job)) {
                long needed = problem.ticks(job, machine);
                if (operation.start() < free) {
                    broken("overlap", operation, "before the machine is free at " + timeline.format(free));
                } else if (operation.start() < left[job]) {
                    broken("route", operation, "before it leaves the machine before at " + timeline.format(left[job]));
                }
                if (operation.end() != operation.start() + needed) {
                    String end = timeline.format(operation.start() + needed);
                    broken(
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

    private void broken(String rule, Operation operation, String what) {
        broken(
                rule,
                "Job " + quote(operation.job()) + " starts on " + quote(operation.machine()) + " at "
                        + timeline.format(operation.start()) + ", " + what + ".");
    }

    private void broken(String rule, String message) {
        violations.add(new Violation(rule, message));
    }
}
