package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Violation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the machines' orders contradict the routes and precedences. It lets the tasks pass in any order that
 * keeps both. When none can, the machines' first tasks wait in a circle: it notes that, cuts one wait, and goes on.
 */
final class Deadlocks {

    /** A message spells out this many links of a circle at most. */
    private static final int MAX_LINKS = 6;

    /** The first task left on a machine, and a task that it waits for. */
    private record Link(QueuedTask head, QueuedTask awaited) {}

    private record Cut(int task, int operation) {}

    private final TaskGraph graph;
    private final List<Violation> violations = new ArrayList<>();
    private final Set<Cut> cuts = new HashSet<>();
    private final BitSet passed = new BitSet();
    private final Map<Integer, QueuedTask> heads = new HashMap<>();
    private final Deque<QueuedTask> toTry = new ArrayDeque<>();
    private final int[] lotsPassed;

    /** By task: how many of its first waits are over or cut. */
    private final int[] waitsOver;

    Deadlocks(TaskGraph graph) {
        this.graph = graph;
        lotsPassed = new int[graph.operationCount()];
        waitsOver = new int[graph.tasks().size()];
        graph.heads().forEach(this::advanceTo);
        // Machine by machine, so that the cuts do not depend on how the rows of different machines are mixed.
        for (QueuedTask first : graph.heads()) {
            for (passAll(); !passed.get(headOf(first).index); passAll()) {
                cut(circleFrom(first));
            }
        }
    }

    /** One for each circle. */
    List<Violation> violations() {
        return violations;
    }

    /** Without the waits that are cut, the tasks can be timed. */
    boolean isCut(TaskGraph.Wait wait) {
        return !cuts.isEmpty() && cuts.contains(new Cut(wait.task().index, wait.operation()));
    }

    private void advanceTo(QueuedTask head) {
        heads.put(head.machine, head);
        toTry.add(head);
    }

    private void passAll() {
        while (!toTry.isEmpty()) {
            tryToPass(toTry.remove());
        }
    }

    private void tryToPass(QueuedTask task) {
        if (passed.get(task.index) || headOf(task).index != task.index || awaitedBy(task) != null) {
            return;
        }
        passed.set(task.index);
        if (task.next != null) {
            advanceTo(task.next);
        }
        int operation = graph.operationOf(task);
        if (++lotsPassed[operation] == graph.lots(operation).size()) {
            graph.waitsFor(operation).forEach(wait -> toTry.add(wait.task()));
        }
    }

    private @Nullable QueuedTask awaitedBy(QueuedTask task) {
        List<TaskGraph.Wait> waits = graph.waits(task);
        for (; waitsOver[task.index] < waits.size(); waitsOver[task.index]++) {
            TaskGraph.Wait wait = waits.get(waitsOver[task.index]);
            int operation = wait.operation();
            if (lotsPassed[operation] < graph.lots(operation).size() && !isCut(wait)) {
                return graph.lots(operation).stream()
                        .filter(lot -> !passed.get(lot.index))
                        .findFirst()
                        .orElseThrow();
            }
        }
        return null;
    }

    private QueuedTask headOf(QueuedTask task) {
        return Objects.requireNonNull(heads.get(task.machine));
    }

    private List<Link> circleFrom(QueuedTask stuck) {
        List<Link> path = new ArrayList<>();
        Map<Integer, Integer> placeOfMachine = new HashMap<>();
        QueuedTask head = headOf(stuck);
        while (true) {
            Integer seen = placeOfMachine.putIfAbsent(head.machine, path.size());
            if (seen != null) {
                return path.subList(seen, path.size());
            }
            QueuedTask awaited = Objects.requireNonNull(awaitedBy(head));
            path.add(new Link(head, awaited));
            head = headOf(awaited);
        }
    }

    private void cut(List<Link> circle) {
        // Routes and precedences alone form no circle, so some awaited task is behind another on its machine.
        Link queued = circle.stream().filter(this::isBehindAnother).findFirst().orElseThrow();
        String links = circle.stream().limit(MAX_LINKS).map(this::describe).collect(Collectors.joining("; "));
        String rest = circle.size() > MAX_LINKS ? "; and so on, over " + circle.size() + " machines" : "";
        violations.add(new Violation(
                "deadlock",
                "These tasks wait for each other: " + links + rest + ". Move "
                        + queued.awaited().name() + " ahead of "
                        + headOf(queued.awaited()).name() + " on "
                        + quote(queued.awaited().task.machine()) + "."));
        cuts.add(new Cut(queued.head().index, graph.operationOf(queued.awaited())));
        toTry.add(queued.head());
    }

    private boolean isBehindAnother(Link link) {
        return headOf(link.awaited()).index != link.awaited().index;
    }

    private String describe(Link link) {
        String waits = link.head().name() + " waits for " + link.awaited().name();
        return isBehindAnother(link)
                ? waits + ", which is behind " + headOf(link.awaited()).nameAndMachine()
                : waits;
    }
}
