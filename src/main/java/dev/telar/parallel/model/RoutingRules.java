package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Flaws;
import dev.telar.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules that routes and precedences must keep. */
final class RoutingRules {

    private static final String ROUTES = "routes";
    private static final String PRECEDENCES = "precedences";

    private final ParallelProblem problem;
    private final RouteRule rule;
    private final Flaws flaws;

    private RoutingRules(ParallelProblem problem, Flaws flaws) {
        this.problem = problem;
        this.rule = problem.routeRule();
        this.flaws = flaws;
    }

    static void check(ParallelProblem problem, Flaws flaws) {
        RoutingRules rules = new RoutingRules(problem, flaws);
        rules.routes();
        IntStream.range(0, problem.jobs().size()).filter(rules.rule::hasRoute).forEach(rules::routedJob);
        rules.precedences();
        if (flaws.isEmpty() && !problem.precedences().isEmpty()) {
            rules.cycles();
        }
    }

    private void routes() {
        Set<List<?>> seen = new HashSet<>();
        for (int i = 0; i < problem.routes().size(); i++) {
            int row = i;
            RouteStep step = problem.routes().get(row);
            if (step.job() == null && step.product() == null) {
                flaws.add(ROUTES, row, "", "the step belongs to no route. Give its job or its product.");
            }
            ParallelRules.knownJob(problem, step.job(), flaws, ROUTES, row, "job");
            ParallelRules.knownMachineOrGroup(
                    problem, step.machine(), message -> flaws.add(ROUTES, row, "machine", message));
            flaws.requireNotNegative(ROUTES, row, "duration", step.duration());
            flaws.requireNotNegative(ROUTES, row, "unitTime", step.unitTime());
            waiting(ROUTES, row, step.waiting());
            if (!seen.add(Arrays.asList(
                    step.job(), step.job() == null ? step.product() : null, step.step(), step.machine()))) {
                flaws.add(
                        ROUTES,
                        row,
                        "",
                        "step " + step.step() + " on " + quote(step.machine())
                                + " is given twice. Change or remove one of the rows.");
            }
        }
    }

    private void routedJob(int row) {
        Job job = problem.jobs().get(row);
        if (job.minLot() != null) {
            flaws.add(
                    "jobs",
                    row,
                    "minLot",
                    "a job with a route cannot be split. Remove minLot, or make each lot a job of its own.");
        }
        if (job.machine() != null || job.position() != null) {
            flaws.add(
                    "jobs",
                    row,
                    job.machine() == null ? "position" : "machine",
                    "a job with a route runs on the machines of its steps. Remove this value, or give the job a"
                            + " route of its own that names the machine.");
        }
        if (job.quantity() == null && rule.needsQuantity(row)) {
            flaws.add(
                    "jobs",
                    row,
                    "quantity",
                    "the job has none, and its route gives a time for each piece. Give it a quantity.");
        }
        for (int step = 0; step < rule.stepCount(row) && flaws.isEmpty(); step++) {
            if (rule.machines(row, step).length == 0) {
                flaws.add(
                        "jobs",
                        row,
                        "product",
                        "no machine of step " + rule.stepNumber(row, step) + " can make " + quote(job.product())
                                + ". Add it to the products of one of them.");
            }
        }
    }

    private void precedences() {
        for (int row = 0; row < problem.precedences().size(); row++) {
            Precedence precedence = problem.precedences().get(row);
            ParallelRules.knownJob(problem, precedence.before(), flaws, PRECEDENCES, row, "before");
            ParallelRules.knownJob(problem, precedence.after(), flaws, PRECEDENCES, row, "after");
            waiting(PRECEDENCES, row, precedence.waiting());
        }
    }

    private void waiting(String table, int row, long ticks) {
        if (ticks < 0) {
            flaws.requireNotNegative(table, row, "wait", problem.timeline().units(ticks));
        }
    }

    /** Jobs may wait for each other through precedences alone, or through those and the order that pins fix. */
    private void cycles() {
        List<List<Integer>> before = new ArrayList<>();
        IntStream.range(0, problem.jobs().size())
                .forEach(job -> before.add(rule.predecessors(job).stream()
                        .map(RouteRule.Link::job)
                        .collect(Collectors.toCollection(ArrayList::new))));
        List<Integer> cycle = Cycles.find(before);
        String advice = ". Remove one of these precedences.";
        if (cycle.isEmpty()) {
            addPins(before);
            cycle = Cycles.find(before);
            advice = ", given the pinned positions. Remove one of these precedences, or change a position.";
        }
        if (!cycle.isEmpty()) {
            List<String> ids =
                    cycle.stream().map(job -> problem.jobs().get(job).id()).toList();
            int row = IntStream.range(0, problem.precedences().size())
                    .filter(i -> ids.contains(problem.precedences().get(i).before())
                            && ids.contains(problem.precedences().get(i).after()))
                    .max()
                    .orElse(0);
            String round = Stream.concat(ids.stream(), Stream.of(ids.get(0)))
                    .map(Names::quote)
                    .collect(Collectors.joining(" before "));
            flaws.add(PRECEDENCES, row, "", "these jobs wait for each other: " + round + advice);
        }
    }

    /** A pinned job follows the one pinned before it, and a job that has one machine follows that machine's pins. */
    private void addPins(List<List<Integer>> before) {
        Map<Integer, NavigableMap<Integer, Integer>> pins = new HashMap<>();
        for (int j = 0; j < problem.jobs().size(); j++) {
            Job job = problem.jobs().get(j);
            if (job.position() != null && job.machine() != null) {
                pins.computeIfAbsent(problem.machineIndex(job.machine()), k -> new TreeMap<>())
                        .put(job.position(), j);
            }
        }
        for (int j = 0; j < problem.jobs().size() && !pins.isEmpty(); j++) {
            int position = Objects.requireNonNullElse(problem.jobs().get(j).position(), Integer.MAX_VALUE);
            for (int step = 0; step < rule.stepCount(j); step++) {
                int[] machines = rule.machines(j, step);
                Map.Entry<Integer, Integer> ahead = pins.getOrDefault(machines[0], Collections.emptyNavigableMap())
                        .lowerEntry(position);
                if (machines.length == 1 && ahead != null) {
                    before.get(j).add(ahead.getValue());
                }
            }
        }
    }
}
