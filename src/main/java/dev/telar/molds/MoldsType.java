package dev.telar.molds;

import dev.telar.molds.io.MoldsProgram;
import dev.telar.molds.io.MoldsReport;
import dev.telar.molds.io.MoldsTables;
import dev.telar.molds.io.RunTable;
import dev.telar.molds.model.Machine;
import dev.telar.molds.model.MoldsPlan;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.model.Rate;
import dev.telar.molds.solver.MoldsModel;
import dev.telar.program.IntegerProgram;
import dev.telar.report.Workload;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import dev.telar.type.PlanTable;
import dev.telar.type.ProblemType;
import dev.telar.type.Replan;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins the parts of the {@code molds} problem type. Internal. */
public final class MoldsType extends ProblemType<MoldsProblem, MoldsPlan> {

    public MoldsType() {
        super(
                MoldsTables.SCHEMA,
                MoldsModel.DOMAIN,
                MoldsProblem.class,
                MoldsPlan.class,
                MoldsTables::read,
                MoldsModel::new,
                MoldsReport::new,
                new PlanTable<>(RunTable.ORDER, RunTable::readTimed, RunTable::readOrder, RunTable::rows));
    }

    @Override
    public Optional<IntegerProgram> program(MoldsProblem problem) {
        return Optional.of(MoldsProgram.of(problem));
    }

    @Override
    public Map<String, ?> planExtras(MoldsPlan plan) {
        OutputTable shortfalls = RunTable.shortfalls(plan);
        return Map.of(shortfalls.name(), shortfalls);
    }

    @Override
    public Replan<MoldsPlan> replan(MoldsProblem problem, Tables tables, @Nullable String freezeUntil) {
        refuseFreezing(freezeUntil);
        MoldsPlan earlier = RunTable.readOrder(problem, tables);
        return new Replan<>(() -> new MoldsModel(problem, earlier.runs()), plan -> plan.changesFrom(earlier));
    }

    /** The work is the time that all demand would take if each piece ran in its fastest mold. */
    @Override
    public Optional<Workload> workload(MoldsProblem problem) {
        Map<String, Double> best = problem.rates().stream()
                .collect(Collectors.toMap(Rate::piece, rate -> rate.rate().doubleValue(), Math::max));
        double work = problem.pieces().stream()
                .filter(piece -> best.getOrDefault(piece.id(), 0.0) > 0)
                .mapToDouble(piece -> piece.demand().doubleValue() / best.getOrDefault(piece.id(), 1.0))
                .sum();
        List<Workload.Machine> machines = problem.machines().stream()
                .map(machine -> new Workload.Machine(machine.id(), null, machine.available(), null))
                .toList();
        BigDecimal capacity =
                problem.machines().stream().map(Machine::available).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Optional.of(new Workload(problem.unit(), machines, BigDecimal.valueOf(work), capacity, ""));
    }
}
