package dev.telar.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SetupRule;
import dev.telar.parallel.model.TaskNeeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The order on each machine of a {@link CoupledPeer} where that matters. Its arcs fix the setups and what stays
 * mounted.
 */
final class Circuits {

    private static final long MAX_ARCS = 1_000_000;

    /** The changeover to an operation from another, or from the machine's initial state if {@code from} is null. */
    private record Arc(Operation from, Operation to, int machine, Literal used) {}

    private final CoupledPeer peer;
    private final ParallelProblem problem;
    private final SetupRule setups;
    private final CpModel model;
    private final List<Arc> arcs = new ArrayList<>();

    Circuits(CoupledPeer peer) {
        this.peer = peer;
        problem = peer.problem;
        setups = problem.setupRule();
        model = peer.model;
        int[] sequenced = peer.machines().filter(this::needsCircuit).toArray();
        if (Arrays.stream(sequenced)
                        .mapToLong(k -> peer.able(k).count())
                        .map(count -> count * count)
                        .sum()
                > MAX_ARCS) {
            throw new UnsupportedOperationException("model too large");
        }
        Arrays.stream(sequenced).forEach(this::addCircuit);
    }

    private boolean needsCircuit(int k) {
        return setups.longest(k) > 0 || setups.forbidsAny(k) || peer.able(k).anyMatch(each -> position(each) != null);
    }

    /** Node 0 is the machine's start and end. */
    private void addCircuit(int k) {
        List<Operation> able = peer.able(k).toList();
        CircuitConstraint circuit = model.addCircuit();
        BoolVar unused = model.newBoolVar("");
        circuit.addArc(0, 0, unused);
        for (int node = 1; node <= able.size(); node++) {
            Operation to = able.get(node - 1);
            model.addImplication(unused, to.runsOn.get(k).not());
            circuit.addArc(node, node, to.runsOn.get(k).not());
            circuit.addArc(node, 0, model.newBoolVar(""));
            List<Arc> entering = new ArrayList<>();
            for (int before = 0; before <= able.size(); before++) {
                Operation from = before == 0 ? null : able.get(before - 1);
                int family =
                        from == null ? setups.number(problem.machines().get(k).initialProduct()) : peer.family(from);
                if (before != node && !setups.isForbidden(k, family, peer.family(to)) && keepsPins(from, to)) {
                    Arc arc = new Arc(from, to, k, model.newBoolVar(""));
                    circuit.addArc(before, node, arc.used());
                    model.addEquality(to.setup, setups.ticks(k, family, peer.family(to)) / peer.unit)
                            .onlyEnforceIf(new Literal[] {arc.used(), to.remount.not()});
                    model.addGreaterOrEqual(to.setupStart, freeAt(arc)).onlyEnforceIf(arc.used());
                    entering.add(arc);
                }
            }
            arcs.addAll(entering);
            if (setups.longest(k) > 0 && !peer.needs(to, k).mounted().isEmpty()) {
                addStaying(to, k, entering);
            }
        }
    }

    private boolean keepsPins(Operation from, Operation to) {
        Integer before = from == null ? Integer.valueOf(0) : position(from);
        return position(to) == null || (before != null && before + 1 == position(to));
    }

    /** What both tasks have mounted stays held from the end of one to the setup of the next, unless that remounts. */
    private void addStaying(Operation to, int k, List<Arc> entering) {
        IntVar free = to.time();
        IntervalVar gap = to.between(free, to.setupStart, 0, k);
        entering.forEach(arc -> model.addEquality(free, freeAt(arc)).onlyEnforceIf(arc.used()));
        boolean startsWithIt = problem.jobs()
                .get(to.job)
                .product()
                .equals(problem.machines().get(k).initialProduct());
        for (TaskNeeds.Amount amount : peer.needs(to, k).mounted()) {
            IntVar staying = model.newIntVar(0, amount.millionths(), "");
            peer.resource(amount).addDemand(gap, staying);
            for (Arc arc : entering) {
                long before = arc.from() == null
                        ? startsWithIt ? amount.millionths() : 0
                        : peer.needs(arc.from(), k).amountOf(amount.resource(), Need.Use.MOUNTED);
                if (before > 0) {
                    model.addGreaterOrEqual(staying, Math.min(before, amount.millionths()))
                            .onlyEnforceIf(new Literal[] {arc.used(), to.remount.not()});
                }
            }
        }
    }

    Stream<Operation> queue(CpSolver solver, int k) {
        if (!needsCircuit(k)) {
            return peer.able(k)
                    .filter(each -> solver.booleanValue(each.runsOn.get(k)))
                    .sorted(Comparator.comparingLong(each -> solver.value(each.start) + solver.value(each.end)));
        }
        Map<Operation, Operation> next = new HashMap<>();
        arcs.stream()
                .filter(arc -> arc.machine() == k && solver.booleanValue(arc.used()))
                .forEach(arc -> next.put(arc.from(), arc.to()));
        return Stream.iterate(next.get(null), Objects::nonNull, next::get);
    }

    private LinearArgument freeAt(Arc arc) {
        return arc.from() == null ? LinearExpr.constant(0) : arc.from().end;
    }

    private Integer position(Operation operation) {
        return problem.jobs().get(operation.job).position();
    }
}
