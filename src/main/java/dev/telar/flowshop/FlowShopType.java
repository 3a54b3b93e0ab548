package dev.telar.flowshop;

import dev.telar.flowshop.io.EarlierSequence;
import dev.telar.flowshop.io.FlowShopReport;
import dev.telar.flowshop.io.FlowShopTables;
import dev.telar.flowshop.io.MatrixLayouts;
import dev.telar.flowshop.io.OperationTable;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.solver.FlowShopFront;
import dev.telar.flowshop.solver.FlowShopModel;
import dev.telar.report.Workload;
import dev.telar.solver.FrontModel;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.type.PlanTable;
import dev.telar.type.ProblemType;
import dev.telar.type.Replan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the parts of the {@code flowshop} problem type. Internal. */
public final class FlowShopType extends ProblemType<FlowShopProblem, FlowShopPlan> {

    public FlowShopType() {
        super(
                FlowShopTables.SCHEMA,
                FlowShopModel.DOMAIN,
                FlowShopProblem.class,
                FlowShopPlan.class,
                FlowShopTables::read,
                FlowShopModel::new,
                FlowShopReport::new,
                new PlanTable<>(
                        OperationTable.ORDER,
                        OperationTable::readTimed,
                        OperationTable::readOrder,
                        OperationTable::rows));
    }

    @Override
    public List<Supplier<FlowShopProblem>> readLayout(TextFile file, Tables settings) {
        return MatrixLayouts.read(file, settings);
    }

    @Override
    public Optional<FrontModel<?>> front(FlowShopProblem problem, List<String> terms) {
        return Optional.of(new FlowShopFront(problem, terms));
    }

    @Override
    public Map<String, ?> planExtras(FlowShopPlan plan) {
        return Map.of(OperationTable.SEQUENCE, plan.sequence());
    }

    @Override
    public Columns earlierColumns(FlowShopProblem problem, boolean freezing) {
        return freezing ? OperationTable.ORDER.holding(Kind.NUMBER, "start") : OperationTable.ORDER;
    }

    @Override
    public Replan<FlowShopPlan> replan(FlowShopProblem problem, Tables tables, @Nullable String freezeUntil) {
        EarlierSequence earlier = new EarlierSequence(problem, tables, freezeUntil);
        return new Replan<>(() -> new FlowShopModel(problem, earlier.frozen(), earlier.kept()), earlier::changes);
    }

    @Override
    public Map<String, Object> layoutDocument(FlowShopProblem problem) {
        return FlowShopTables.document(problem);
    }

    @Override
    public Optional<Workload> workload(FlowShopProblem problem) {
        List<Workload.Machine> machines = new ArrayList<>();
        BigDecimal work = BigDecimal.ZERO;
        for (String id : problem.machines()) {
            int machine = machines.size();
            long ticks = IntStream.range(0, problem.jobs().size())
                    .mapToLong(job -> problem.ticks(job, machine))
                    .sum();
            BigDecimal load = problem.timeline().units(ticks);
            machines.add(new Workload.Machine(id, null, null, load));
            work = work.add(load);
        }
        return Optional.of(new Workload(problem.timeline().unit(), machines, work, null, ""));
    }
}
