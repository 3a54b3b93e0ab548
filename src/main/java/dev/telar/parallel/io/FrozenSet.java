package dev.telar.parallel.io;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the tasks of an earlier plan that are frozen. Only the head of a machine's sequence can be pinned, so all
 * that a frozen task waits for is frozen too: the tasks ahead of it, its earlier steps and the jobs that precede it. A
 * task that waits for work which the earlier plan lacks, or has in an order that can no longer be run, cannot be
 * frozen.
 */
final class FrozenSet {

    /** One step of one job, or all the lots of a split job, which are frozen together or not at all. */
    record Operation(int job, int step) {

        /** The step is -1 if the job has no such step. */
        static Operation of(ParallelProblem problem, Task task) {
            int job = problem.jobIndex(task.job());
            return new Operation(job, job < 0 ? -1 : problem.routeRule().stepIndex(job, task.step()));
        }
    }

    /** An operation with its places in the machines' queues. It has none if the earlier plan lacks it. */
    private static final class Node {
        final List<Place> places = new ArrayList<>(1);
        final List<Node> before = new ArrayList<>(1);
        final List<Node> after = new ArrayList<>(1);
        int lotsPassed;
        int beforePassed;
        boolean pinned;
        boolean free;
        boolean frozen;

        boolean isPassed() {
            return !free && lotsPassed == places.size();
        }
    }

    private record Place(int machine, int position) {}

    private final ParallelProblem problem;
    private final Map<Operation, Node> nodes = new HashMap<>();

    /** By machine: the problem's own pins, and then the earlier plan's tasks. */
    private final List<List<Node>> queues = new ArrayList<>();

    /** By machine: how much of its queue has been passed. */
    private final int[] heads;

    private final Deque<Integer> toTry = new ArrayDeque<>();

    /** The tasks are of known jobs, steps and machines, and an operation has one at most on a machine. */
    FrozenSet(ParallelProblem problem, List<Task> tasks) {
        this.problem = problem;
        heads = new int[problem.machines().size()];
        problem.machines().forEach(machine -> queues.add(new ArrayList<>()));
        problem.jobs().stream()
                .filter(job -> job.position() != null)
                .sorted(Comparator.comparing(Job::position))
                .map(job -> Task.untimed(job.id(), null, Objects.requireNonNull(job.machine()), null))
                .forEach(pin -> enqueue(pin).pinned = true);
        tasks.forEach(this::enqueue);
        link();
        freeWhatCannotRun();
    }

    /** Freezes the task and all that it waits for, if that can be done. */
    void freeze(Task task) {
        Deque<Node> open = new ArrayDeque<>(List.of(node(task)));
        while (!node(task).free && !open.isEmpty()) {
            Node node = open.remove();
            if (!node.frozen) {
                node.frozen = true;
                open.addAll(node.before);
                node.places.forEach(place -> open.addAll(ahead(place)));
            }
        }
    }

    boolean contains(Task task) {
        return node(task).frozen;
    }

    private List<Node> ahead(Place place) {
        List<Node> queue = queues.get(place.machine());
        for (int position = place.position() - 1; position >= 0; position--) {
            if (!queue.get(position).free) {
                return List.of(queue.get(position));
            }
        }
        return List.of();
    }

    private Node node(Task task) {
        return node(Operation.of(problem, task));
    }

    private Node node(Operation operation) {
        return nodes.computeIfAbsent(operation, unseen -> new Node());
    }

    private Node enqueue(Task task) {
        int machine = problem.machineIndex(task.machine());
        Node node = node(task);
        node.places.add(new Place(machine, queues.get(machine).size()));
        queues.get(machine).add(node);
        return node;
    }

    private void link() {
        RouteRule routes = problem.routeRule();
        for (int job = 0; job < problem.jobs().size(); job++) {
            for (int step = 0; step < routes.stepCount(job); step++) {
                Node node = node(new Operation(job, step));
                node.free = node.places.isEmpty();
                if (step > 0) {
                    node.before.add(node(new Operation(job, step - 1)));
                } else {
                    for (RouteRule.Link link : routes.predecessors(job)) {
                        node.before.add(node(new Operation(link.job(), routes.stepCount(link.job()) - 1)));
                    }
                }
                node.before.forEach(earlier -> earlier.after.add(node));
            }
        }
    }

    /** Lets the tasks pass in their order. Whenever none can, one that would wait for ever is left free. */
    private void freeWhatCannotRun() {
        for (int machine = 0; machine < heads.length; machine++) {
            toTry.add(machine);
        }
        for (int machine = 0; machine < heads.length; ) {
            while (!toTry.isEmpty()) {
                advance(toTry.remove());
            }
            if (heads[machine] == queues.get(machine).size()) {
                machine++;
            } else {
                int stuck = causeOfWait(machine);
                List<Node> rest = queues.get(stuck)
                        .subList(heads[stuck], queues.get(stuck).size());
                // A pin stays where it is, so nothing behind it can be frozen either.
                (head(stuck).pinned ? rest : rest.subList(0, 1)).forEach(this::setFree);
            }
        }
    }

    private void setFree(Node node) {
        node.free = true;
        node.places.forEach(place -> toTry.add(place.machine()));
    }

    private void advance(int machine) {
        for (; heads[machine] < queues.get(machine).size(); heads[machine]++) {
            Node node = head(machine);
            if (!node.free && awaitedBy(node) != null) {
                return;
            }
            node.lotsPassed++;
            if (node.isPassed()) {
                node.after.forEach(later -> later.places.forEach(place -> toTry.add(place.machine())));
            }
        }
    }

    /** Follows the waits from machine to machine, to a first task that waits for a free one or closes a circle. */
    private int causeOfWait(int stuck) {
        BitSet seen = new BitSet();
        int machine = stuck;
        while (!seen.get(machine)) {
            seen.set(machine);
            Node awaited = Objects.requireNonNull(awaitedBy(head(machine)));
            if (!awaited.free) {
                machine = awaited.places.stream()
                        .filter(place -> place.position() >= heads[place.machine()])
                        .findFirst()
                        .orElseThrow()
                        .machine();
            }
        }
        return machine;
    }

    private Node head(int machine) {
        return queues.get(machine).get(heads[machine]);
    }

    private static @Nullable Node awaitedBy(Node node) {
        while (node.beforePassed < node.before.size()
                && node.before.get(node.beforePassed).isPassed()) {
            node.beforePassed++;
        }
        return node.beforePassed < node.before.size() ? node.before.get(node.beforePassed) : null;
    }
}
