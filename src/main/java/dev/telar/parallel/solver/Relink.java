package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.parallel.search.core.EditLog;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Turn;
import dev.telar.solver.PrecomputedMove;
import java.util.function.BiConsumer;

/** Turns changes to queues into a move that writes predecessors, quantities and turns. */
final class Relink implements EditLog.Changes {

    private static final BiConsumer<Lot, Predecessor> PREVIOUS = Lot::setPrevious;
    private static final BiConsumer<Lot, Long> QUANTITY = Lot::setQuantity;
    private static final BiConsumer<Lot, Turn> TURN = Lot::setTurn;

    final PrecomputedMove<ParallelSolution> move;
    private final ParallelSolution solution;

    Relink(ParallelSolution solution, String kind) {
        this.solution = solution;
        this.move = new PrecomputedMove<>(kind);
    }

    /** The move from a solution to a complete plan. */
    static PrecomputedMove<ParallelSolution> to(Queues plan, ParallelSolution solution, String kind) {
        Relink relink = new Relink(solution, kind);
        Queues parked = plan.withEmptyLotsParked();
        for (int machine = 0; machine < parked.machineCount(); machine++) {
            for (int position = 0; position < parked.size(machine); position++) {
                int lot = parked.lotAt(machine, position);
                int predecessor = position == 0 ? -1 : parked.lotAt(machine, position - 1);
                Predecessor present = solution.lot(lot).previous();
                if (present == null || present.link() != (position == 0 ? -1 - machine : predecessor)) {
                    relink.relinked(lot, machine, predecessor);
                }
                if (solution.lot(lot).quantity() != parked.quantity(lot)) {
                    relink.resized(lot, parked.quantity(lot));
                }
                if (!solution.lot(lot).turn().equals(parked.turn(lot))) {
                    relink.turned(lot, parked.turn(lot));
                }
            }
        }
        return relink.move;
    }

    /** Makes a complete plan the director's working solution, as a phase does. */
    static void write(Queues plan, ScoreDirector<ParallelSolution> director) {
        to(plan, director.getWorkingSolution(), "Phase").doMoveOnly(director);
    }

    @Override
    public void relinked(int lot, int machine, int predecessor) {
        move.set(
                solution.lot(lot),
                Lot.PREVIOUS,
                PREVIOUS,
                solution.linked(predecessor < 0 ? -1 - machine : predecessor));
    }

    @Override
    public void resized(int lot, long quantity) {
        move.set(solution.lot(lot), Lot.QUANTITY, QUANTITY, quantity);
    }

    @Override
    public void turned(int lot, Turn turn) {
        move.set(solution.lot(lot), Lot.TURN, TURN, turn);
    }
}
