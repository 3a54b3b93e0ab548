package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import dev.telar.parallel.search.Queues;
import dev.telar.parallel.search.Trial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one Timefold move behind all of ours: it writes predecessors and quantities that were worked out beforehand. */
final class Relink extends AbstractMove<ParallelSolution> implements Trial.Changes {

    private final ParallelSolution solution;
    private final String kind;
    private final List<Lot> relinked = new ArrayList<>();
    private final List<Predecessor> predecessors = new ArrayList<>();
    private final List<Lot> resized = new ArrayList<>();
    private final List<Long> quantities = new ArrayList<>();

    /** A move that changes nothing yet; {@code kind} names it in Timefold's statistics. */
    Relink(ParallelSolution solution, String kind) {
        this.solution = solution;
        this.kind = kind;
    }

    /** The move from a solution to a complete plan. */
    static Relink to(Queues plan, ParallelSolution solution, String kind) {
        Relink move = new Relink(solution, kind);
        Queues parked = plan.withEmptyLotsParked();
        for (int machine = 0; machine < parked.machineCount(); machine++) {
            for (int position = 0; position < parked.size(machine); position++) {
                int lot = parked.lotAt(machine, position);
                int predecessor = position == 0 ? -1 : parked.lotAt(machine, position - 1);
                Predecessor present = solution.lot(lot).previous();
                if (present == null || present.link() != (position == 0 ? -1 - machine : predecessor)) {
                    move.relinked(lot, machine, predecessor);
                }
                if (solution.lot(lot).quantity() != parked.quantity(lot)) {
                    move.resized(lot, parked.quantity(lot));
                }
            }
        }
        return move;
    }

    /** Makes a complete plan the director's working solution, as a phase does. */
    static void write(Queues plan, ScoreDirector<ParallelSolution> director) {
        to(plan, director.getWorkingSolution(), "Phase").doMoveOnly(director);
    }

    boolean changesNothing() {
        return relinked.isEmpty() && resized.isEmpty();
    }

    @Override
    public void relinked(int lot, int machine, int predecessor) {
        relinked.add(solution.lot(lot));
        predecessors.add(solution.linked(predecessor < 0 ? -1 - machine : predecessor));
    }

    @Override
    public void resized(int lot, long quantity) {
        resized.add(solution.lot(lot));
        quantities.add(quantity);
    }

    /** Even a move that changes nothing: a step must end, and Timefold would search on for a doable one. */
    @Override
    public boolean isMoveDoable(ScoreDirector<ParallelSolution> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<ParallelSolution> director) {
        for (int i = 0; i < relinked.size(); i++) {
            director.beforeVariableChanged(relinked.get(i), Lot.PREVIOUS);
            relinked.get(i).setPrevious(predecessors.get(i));
            director.afterVariableChanged(relinked.get(i), Lot.PREVIOUS);
        }
        for (int i = 0; i < resized.size(); i++) {
            director.beforeVariableChanged(resized.get(i), Lot.QUANTITY);
            resized.get(i).setQuantity(quantities.get(i));
            director.afterVariableChanged(resized.get(i), Lot.QUANTITY);
        }
    }

    @Override
    public Collection<Lot> getPlanningEntities() {
        Set<Lot> lots = new LinkedHashSet<>(relinked);
        lots.addAll(resized);
        return lots;
    }

    @Override
    public Collection<Predecessor> getPlanningValues() {
        return predecessors;
    }

    @Override
    public String getSimpleMoveTypeDescription() {
        return kind;
    }

    /** Move tabu tells moves apart by what they write. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Relink move && writes().equals(move.writes());
    }

    @Override
    public int hashCode() {
        return writes().hashCode();
    }

    @Override
    public String toString() {
        return kind + " " + relinked + " after " + predecessors
                + (resized.isEmpty() ? "" : ", " + resized + " to " + quantities);
    }

    private List<List<?>> writes() {
        return List.of(relinked, predecessors, resized, quantities);
    }
}
