package dev.telar.parallel.io;

import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.DurationRule;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.report.Workload;
import dev.telar.table.OutputTable;
import dev.telar.table.TimeCells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares a problem's total work with its machines' working time up to the last due date. */
public record Capacity(ParallelProblem problem) {

    public Workload workload() {
        Timeline timeline = problem.timeline();
        DurationRule rule = problem.durationRule();
        int count = problem.machines().size();
        double work = 0;
        double[] own = new double[count];
        for (int j = 0; j < problem.jobs().size(); j++) {
            int job = j;
            int[] able =
                    IntStream.range(0, count).filter(k -> rule.canRun(job, k)).toArray();
            double least = rule.size(job)
                    * Arrays.stream(able)
                            .mapToDouble(k -> rule.pace(job, k))
                            .min()
                            .orElse(0);
            work += least;
            if (able.length == 1) {
                own[able[0]] += least;
            }
        }
        OptionalLong lastDue = problem.jobs().stream()
                .flatMap(job -> Stream.ofNullable(job.due()))
                .mapToLong(Long::longValue)
                .filter(due -> due > 0)
                .max();
        List<Workload.Machine> machines = new ArrayList<>();
        double capacity = 0;
        for (int k = 0; k < count; k++) {
            Machine machine = problem.machines().get(k);
            double open = (double) problem.calendar(k)
                    .worked(machine.availableFrom(), Math.max(machine.availableFrom(), lastDue.orElse(0)));
            capacity += open;
            BigDecimal weekly =
                    timeline.isDated() ? BigDecimal.valueOf(problem.calendar(k).hoursPerWeek()) : null;
            machines.add(
                    new Workload.Machine(machine.id(), weekly, lastDue.isPresent() ? time(open) : null, time(own[k])));
        }
        String until = lastDue.isPresent() ? OutputTable.spell(TimeCells.due(lastDue.getAsLong(), timeline)) : "";
        return new Workload(unit(), machines, time(work), lastDue.isPresent() ? time(capacity) : null, until);
    }

    private Unit unit() {
        return problem.timeline().isDated() ? Unit.HOURS : problem.timeline().unit();
    }

    private BigDecimal time(double ticks) {
        Timeline timeline = problem.timeline();
        return BigDecimal.valueOf(
                ticks / timeline.ticksPerUnit() * timeline.unit().seconds() / unit().seconds());
    }
}
