package dev.telar.parallel;

import dev.telar.parallel.io.Capacity;
import dev.telar.parallel.io.CicirelloLayout;
import dev.telar.parallel.io.EarlierPlan;
import dev.telar.parallel.io.JobShopLayouts;
import dev.telar.parallel.io.LayoutTables;
import dev.telar.parallel.io.ParallelProgram;
import dev.telar.parallel.io.ParallelReport;
import dev.telar.parallel.io.ParallelTables;
import dev.telar.parallel.io.TaskTable;
import dev.telar.parallel.io.ValladaRuizLayout;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.solver.ParallelFront;
import dev.telar.parallel.solver.ParallelModel;
import dev.telar.program.IntegerProgram;
import dev.telar.report.Workload;
import dev.telar.solver.FrontModel;
import dev.telar.table.Columns;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.type.PlanTable;
import dev.telar.type.ProblemType;
import dev.telar.type.Replan;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Joins the parts of the {@code parallel} problem type. Internal. */
public final class ParallelType extends ProblemType<ParallelProblem, ParallelPlan> {

    public ParallelType() {
        super(
                ParallelTables.SCHEMA,
                ParallelModel.DOMAIN,
                ParallelProblem.class,
                ParallelPlan.class,
                ParallelTables::read,
                ParallelModel::new,
                ParallelReport::new,
                new PlanTable<>(TaskTable::columns, TaskTable::readTimed, TaskTable::readOrder, TaskTable::rows));
    }

    @Override
    public List<Supplier<ParallelProblem>> readLayout(TextFile file, Tables settings) {
        return CicirelloLayout.read(file, settings)
                .or(() -> ValladaRuizLayout.read(file, settings))
                .map(problem -> List.<Supplier<ParallelProblem>>of(() -> problem))
                .orElseGet(() -> JobShopLayouts.read(file, settings));
    }

    @Override
    public Optional<FrontModel<?>> front(ParallelProblem problem, List<String> terms) {
        return Optional.of(new ParallelFront(problem, terms));
    }

    @Override
    public Optional<IntegerProgram> program(ParallelProblem problem) {
        return Optional.of(ParallelProgram.of(problem));
    }

    @Override
    public Columns earlierColumns(ParallelProblem problem, boolean freezing) {
        return EarlierPlan.columns(problem, freezing);
    }

    @Override
    public Replan<ParallelPlan> replan(ParallelProblem problem, Tables tables, @Nullable String freezeUntil) {
        EarlierPlan earlier = EarlierPlan.read(problem, tables, freezeUntil);
        return new Replan<>(() -> new ParallelModel(problem, earlier.frozen(), earlier.kept()), earlier::changesIn);
    }

    @Override
    public Map<String, Object> layoutDocument(ParallelProblem problem) {
        return LayoutTables.document(problem);
    }

    @Override
    public Optional<Workload> workload(ParallelProblem problem) {
        return Optional.of(new Capacity(problem).workload());
    }
}
