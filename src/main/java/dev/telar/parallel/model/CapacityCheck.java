package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sweeps over what a plan's tasks hold of each resource, and reports each stretch in which that is too much. */
final class CapacityCheck {

    private static final int MAX_NAMED = 4;

    /** {@code staying} marks the time before a task in which the resource only stays on the machine. */
    private record Hold(QueuedTask task, long from, long to, long amount, Need.Use use, boolean staying) {}

    private record Event(long tick, Hold hold, boolean begins) {}

    private final ParallelProblem problem;
    private final Map<Integer, List<Event>> events = new TreeMap<>();

    CapacityCheck(ParallelProblem problem) {
        this.problem = problem;
    }

    void add(QueuedTask queued) {
        Task task = queued.task;
        hold(queued, queued.needs.setup(), task.setupStart(), task.setupEnd(), Need.Use.SETUP, false);
        hold(queued, queued.needs.run(), task.start(), task.end(), Need.Use.RUN, false);
        hold(queued, queued.needs.mounted(), task.setupStart(), task.end(), Need.Use.MOUNTED, false);
        if (!task.remount()) {
            long since = queued.previous == null ? 0 : queued.previous.task.end();
            hold(queued, queued.staying(), since, task.setupStart(), Need.Use.MOUNTED, true);
        }
    }

    List<Violation> violations() {
        List<Violation> found = new ArrayList<>();
        events.forEach((resource, own) -> new Sweep(resource, found).over(own));
        return found;
    }

    private void hold(
            QueuedTask task, List<TaskNeeds.Amount> amounts, long from, long to, Need.Use use, boolean staying) {
        for (TaskNeeds.Amount amount : amounts) {
            if (from < to && amount.millionths() > 0) {
                Hold hold = new Hold(task, from, to, amount.millionths(), use, staying);
                List<Event> own = events.computeIfAbsent(amount.resource(), unseen -> new ArrayList<>());
                own.add(new Event(from, hold, true));
                own.add(new Event(to, hold, false));
            }
        }
    }

    /** One resource's holds as time passes. Sums are unbounded, since a wrong plan may hold everything at once. */
    private final class Sweep {

        private final int resource;
        private final List<Violation> found;
        private final BigInteger capacity;
        private final Set<Hold> working = new LinkedHashSet<>();
        private final Set<Hold> staying = new LinkedHashSet<>();
        private BigInteger held = BigInteger.ZERO;
        private BigInteger heldForWork = BigInteger.ZERO;

        Sweep(int resource, List<Violation> found) {
            this.resource = resource;
            this.found = found;
            capacity = BigInteger.valueOf(problem.resourceRule().capacity(resource));
        }

        void over(List<Event> own) {
            own.sort(Comparator.comparingLong(Event::tick));
            String broken = "";
            String what = "";
            long since = 0;
            for (int i = 0; i < own.size(); ) {
                long tick = own.get(i).tick();
                while (i < own.size() && own.get(i).tick() == tick) {
                    apply(own.get(i++));
                }
                String now = brokenRule();
                if (!now.equals(broken)) {
                    if (!broken.isEmpty()) {
                        String when = "From " + problem.timeline().format(since) + " to "
                                + problem.timeline().format(tick);
                        found.add(new Violation(broken, when + ", " + what));
                    }
                    broken = now;
                    what = now.isEmpty() ? "" : describe();
                    since = tick;
                }
            }
        }

        private void apply(Event event) {
            Hold hold = event.hold();
            Set<Hold> holds = hold.staying() ? staying : working;
            BigInteger change = BigInteger.valueOf(event.begins() ? hold.amount() : -hold.amount());
            if (event.begins()) {
                holds.add(hold);
            } else {
                holds.remove(hold);
            }
            held = held.add(change);
            heldForWork = hold.staying() ? heldForWork : heldForWork.add(change);
        }

        /** Empty if the holds fit. If they would fit with the idle ones taken off, a remount is all that is lacking. */
        private String brokenRule() {
            if (held.compareTo(capacity) <= 0) {
                return "";
            }
            return heldForWork.compareTo(capacity) > 0 ? "capacity" : "remount";
        }

        private String describe() {
            String id = quote(problem.resourceRule().ids().get(resource));
            if (heldForWork.compareTo(capacity) > 0) {
                return "more of " + id + " is needed than the " + amount(capacity) + " that there is: "
                        + amount(heldForWork) + ", for " + names(working) + ".";
            }
            QueuedTask idle = staying.iterator().next().task();
            Set<Hold> others = working.isEmpty() ? staying : working;
            return id + " stays on " + quote(idle.task.machine()) + " for " + idle.name()
                    + ", which leaves too little for "
                    + names(others.stream()
                            .filter(hold -> !hold.staying() || hold.task().index != idle.index)
                            .limit(MAX_NAMED)
                            .collect(Collectors.toCollection(LinkedHashSet::new)))
                    + ". Mark " + idle.name() + " as remount to free it, or change the order.";
        }

        private String names(Set<Hold> holds) {
            List<String> names = holds.stream()
                    .limit(MAX_NAMED)
                    .map(hold -> (hold.use() == Need.Use.SETUP ? "the setup of " : "")
                            + hold.task().nameAndMachine())
                    .collect(Collectors.toCollection(ArrayList::new));
            String last =
                    holds.size() > MAX_NAMED ? holds.size() - MAX_NAMED + " more" : names.remove(names.size() - 1);
            return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
        }

        private String amount(BigInteger millionths) {
            return new BigDecimal(millionths)
                    .multiply(ResourceRule.amount(1))
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }
}
