package dev.telar.flowshop.io;

import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.Change;
import dev.telar.table.Freeze;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What replanning takes from an earlier plan: the order of its jobs, and how many at its head are frozen. */
public final class EarlierSequence {

    private final List<String> before;
    private final List<String> remaining;
    private final int frozen;

    public EarlierSequence(FlowShopProblem problem, Tables tables, @Nullable String freezeUntil) {
        Stream<String> jobs = tables.settings().has(OperationTable.SEQUENCE)
                ? tables.settings().texts(OperationTable.SEQUENCE).stream()
                : tables.requiredRows(OperationTable.ORDER).stream().map(row -> row.name("job"));
        before = jobs.distinct().toList();
        remaining = before.stream().filter(job -> problem.jobIndex(job) >= 0).toList();
        Set<String> started = startedJobs(tables, new Freeze(freezeUntil, problem.timeline(), tables.faults()));
        frozen = 1
                + IntStream.range(0, remaining.size())
                        .filter(i -> started.contains(remaining.get(i)))
                        .max()
                        .orElse(-1);
    }

    /** The jobs up to the last one that had started. */
    public List<String> frozen() {
        return remaining.subList(0, frozen);
    }

    /** The other jobs that are still in the problem. */
    public List<String> kept() {
        return remaining.subList(frozen, remaining.size());
    }

    public Map<Change, Integer> changes(FlowShopPlan plan) {
        Map<Change, Integer> changes = Change.between(before, plan.sequence());
        changes.put(Change.FROZEN, frozen);
        return changes;
    }

    private static Set<String> startedJobs(Tables tables, Freeze freeze) {
        Set<String> started = new HashSet<>();
        for (Row row : freeze.isAsked() ? tables.requiredRows(OperationTable.ORDER) : List.<Row>of()) {
            Long start = freeze.startOf(row);
            if (start != null && freeze.holds(start)) {
                started.add(row.name("job"));
            }
        }
        return started;
    }
}
