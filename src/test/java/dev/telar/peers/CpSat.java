package dev.telar.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import dev.telar.model.Plan;
import dev.telar.model.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** Solves a model with CP-SAT on all cores. */
final class CpSat {

    private static final int LARGE = 50_000;

    private CpSat() {}

    /** The objective that Telar's checker gives to the plan read from the solver, if that found any. */
    static Optional<BigDecimal> solve(CpModel model, Duration time, Function<CpSolver, Plan> reader) {
        return plan(model, time, reader).map(CpSat::checkedObjective);
    }

    static BigDecimal checkedObjective(Plan plan) {
        Verdict verdict = plan.check();
        assertThat(verdict.violations()).isEmpty();
        return verdict.objective();
    }

    /** The plan read from the solver, if that found any. */
    static <P extends Plan> Optional<P> plan(CpModel model, Duration time, Function<CpSolver, P> reader) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(time.toMillis() / 1e3)
                .setNumWorkers(Runtime.getRuntime().availableProcessors());
        if (model.getBuilder().getConstraintsCount() + model.getBuilder().getVariablesCount() > LARGE) {
            // Presolving a model this large would take the whole of a short budget.
            solver.getParameters()
                    .setCpModelPresolve(false)
                    .setCpModelProbingLevel(0)
                    .setSymmetryLevel(0);
        }
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.UNKNOWN || status == CpSolverStatus.INFEASIBLE) {
            return Optional.empty();
        }
        assertThat(status).as(model.validate()).isIn(CpSolverStatus.FEASIBLE, CpSolverStatus.OPTIMAL);
        return Optional.of(reader.apply(solver));
    }

    /** A variable with the value that the hinted plan gives it. */
    static IntVar number(CpModel model, long least, long most, long hint) {
        IntVar number = model.newIntVar(least, most, "");
        model.addHint(number, hint);
        return number;
    }

    static BoolVar flag(CpModel model, boolean hint) {
        BoolVar flag = model.newBoolVar("");
        model.addHint(flag, hint);
        return flag;
    }
}
