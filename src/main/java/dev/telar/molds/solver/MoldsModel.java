package dev.telar.molds.solver;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.model.Decimals;
import dev.telar.model.Plan;
import dev.telar.molds.model.Batch;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.LagrangianPrices;
import dev.telar.molds.search.Plant;
import dev.telar.solver.Domain;
import dev.telar.solver.SolveContext;
import dev.telar.solver.SolverModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Connects a molds problem to Timefold. The shared solver code minimises a cost, so the cost here is the negated value.
 * Any plan that makes something counts as complete. Internal.
 */
public final class MoldsModel implements SolverModel<MoldsSolution> {

    public static final Domain DOMAIN = new Domain(
            MoldsProblem.TYPE,
            MoldsSolution.class,
            List.of(AssignedPiece.class, MountedMold.class),
            MoldsScoreCalculator.class,
            false);

    private final MoldsProblem problem;
    private final BigDecimal unit;
    private final Plant plant;
    private final LagrangianPrices prices;

    private final List<Batch> earlier;

    public MoldsModel(MoldsProblem problem) {
        this(problem, List.of());
    }

    /** Starts the search from the runs of an earlier plan, as far as they are still feasible. */
    public MoldsModel(MoldsProblem problem, List<Batch> earlier) {
        this.earlier = earlier;
        this.problem = problem;
        unit = problem.valueUnit();
        plant = new Plant(problem);
        prices = new LagrangianPrices(plant);
    }

    @Override
    public MoldsSolution unplanned(SolveContext run) {
        List<MountedMold> molds = new ArrayList<>();
        for (int mold = 0; mold < problem.molds().size(); mold++) {
            List<Choice.OfMachine> fitting = Arrays.stream(plant.machinesOf(mold))
                    .mapToObj(m ->
                            new Choice.OfMachine(m, problem.machines().get(m).id()))
                    .toList();
            if (!fitting.isEmpty()) {
                molds.add(new MountedMold(mold, fitting));
            }
        }
        List<AssignedPiece> pieces = new ArrayList<>();
        for (int piece = 0; piece < problem.pieces().size(); piece++) {
            List<Choice.OfMold> makers = Arrays.stream(plant.moldsOf(piece))
                    .mapToObj(mold ->
                            new Choice.OfMold(mold, problem.molds().get(mold).id()))
                    .toList();
            if (!makers.isEmpty()) {
                // Each piece starts in its fastest mold. Otherwise mounting a mold would not improve the score,
                // and Timefold's construction heuristic would mount none.
                AssignedPiece entity = new AssignedPiece(piece, makers);
                entity.setMold(makers.get(0).number());
                pieces.add(entity);
            }
        }
        if (!earlier.isEmpty()) {
            Allocation plan = Allocation.of(plant, earlier);
            molds.forEach(mold -> mold.setMachine(plan.machineOf(mold.number())));
            pieces.forEach(piece -> {
                piece.setLots(plan.lots(piece.number()));
                piece.setMold(piece.lots().mainMold());
            });
        }
        return new MoldsSolution(plant, prices, run, pieces.isEmpty() ? List.of() : molds, pieces);
    }

    @Override
    public boolean isWarm() {
        return !earlier.isEmpty();
    }

    @Override
    public int entityCount() {
        return problem.molds().size() + problem.pieces().size();
    }

    @Override
    public long lowerBound() {
        return -prices.bound();
    }

    @Override
    public boolean isComplete(MoldsSolution solution) {
        return prices.bound() == 0 || solution.plan().value() > 0;
    }

    @Override
    public PhaseCommand<MoldsSolution> completion() {
        return new GreedyPhase();
    }

    @Override
    public Plan plan(MoldsSolution solution) {
        return solution.plan().toPlan();
    }

    @Override
    public BigDecimal objective(long cost) {
        return Decimals.trimmed(unit.multiply(BigDecimal.valueOf(-cost)));
    }
}
