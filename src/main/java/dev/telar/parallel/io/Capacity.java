package dev.telar.parallel.io;

import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ResourceRule;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.TaskNeeds;
import dev.telar.report.Workload;
import dev.telar.table.OutputTable;
import dev.telar.table.TimeCells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares a problem's work with the working time of its machines, groups and resources up to the last due date. */
public final class Capacity {

    private final ParallelProblem problem;
    private final Timeline timeline;
    private final OptionalLong lastDue;

    /** The ticks of work that only one machine, or only one group, can do. */
    private final double[] ofMachines;

    private final Map<String, Double> ofGroups = new HashMap<>();

    /** By resource: the least ticks for which runs hold it, times their amounts. */
    private final double[] ofResources;

    private double work;

    public Capacity(ParallelProblem problem) {
        this.problem = problem;
        timeline = problem.timeline();
        lastDue = problem.jobs().stream()
                .flatMap(job -> Stream.ofNullable(job.due()))
                .mapToLong(Long::longValue)
                .filter(due -> due > 0)
                .max();
        ofMachines = new double[problem.machines().size()];
        ofResources = new double[problem.resourceRule().ids().size()];
        for (int job = 0; job < problem.jobs().size(); job++) {
            for (int step = 0; step < problem.routeRule().stepCount(job); step++) {
                add(job, step);
            }
        }
    }

    public Workload workload() {
        List<Workload.Machine> machines = new ArrayList<>();
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int k = 0; k < ofMachines.length; k++) {
            Machine machine = problem.machines().get(k);
            BigDecimal weekly =
                    timeline.isDated() ? BigDecimal.valueOf(problem.calendar(k).hoursPerWeek()) : null;
            machines.add(new Workload.Machine(machine.id(), weekly, capacity(open(k)), time(ofMachines[k])));
            if (machine.group() != null) {
                members.computeIfAbsent(machine.group(), group -> new ArrayList<>())
                        .add(k);
            }
        }
        List<Workload.Pool> groups = new ArrayList<>();
        members.forEach((id, own) -> groups.add(new Workload.Pool(
                id,
                BigDecimal.valueOf(own.size()),
                capacity(own.stream().mapToDouble(this::open).sum()),
                time(ofGroups.getOrDefault(id, 0.0)))));
        double plantOpen = IntStream.range(0, ofMachines.length)
                .mapToObj(problem::calendar)
                .distinct()
                .mapToDouble(calendar -> (double) calendar.worked(0, lastDue.orElse(0)))
                .sum();
        String until = lastDue.isPresent() ? OutputTable.spell(TimeCells.due(lastDue.getAsLong(), timeline)) : "";
        return new Workload(
                unit(),
                machines,
                time(work),
                capacity(IntStream.range(0, ofMachines.length)
                        .mapToDouble(this::open)
                        .sum()),
                until,
                groups,
                IntStream.range(0, ofResources.length)
                        .mapToObj(index -> resource(index, plantOpen))
                        .toList());
    }

    private void add(int job, int step) {
        int[] able = problem.routeRule().machines(job, step);
        double least =
                Arrays.stream(able).mapToDouble(k -> ticks(job, step, k)).min().orElse(0);
        work += least;
        if (able.length == 1) {
            ofMachines[able[0]] += least;
        }
        String group = problem.machines().get(able[0]).group();
        if (group != null
                && Arrays.stream(able)
                        .allMatch(k -> group.equals(problem.machines().get(k).group()))) {
            ofGroups.merge(group, least, Double::sum);
        }
        // A resource that every machine needs is among those of the first.
        TaskNeeds first = problem.resourceRule().needs(job, step, able[0]);
        Stream.concat(first.mounted().stream(), first.of(Need.Use.RUN).stream())
                .mapToInt(TaskNeeds.Amount::resource)
                .distinct()
                .forEach(resource -> ofResources[resource] += Arrays.stream(able)
                        .mapToDouble(k -> ticks(job, step, k)
                                * held(problem.resourceRule().needs(job, step, k), resource))
                        .min()
                        .orElse(0));
    }

    private static double held(TaskNeeds needs, int resource) {
        return ResourceRule.amount(needs.amountOf(resource, Need.Use.MOUNTED) + needs.amountOf(resource, Need.Use.RUN))
                .doubleValue();
    }

    private double ticks(int job, int step, int machine) {
        RouteRule routes = problem.routeRule();
        return routes.hasRoute(job)
                ? (double) routes.ticks(job, step, machine, null)
                : problem.durationRule().size(job) * problem.durationRule().pace(job, machine);
    }

    private double open(int machine) {
        long from = problem.machines().get(machine).availableFrom();
        return (double) problem.calendar(machine).worked(from, Math.max(from, lastDue.orElse(0)));
    }

    /** A resource works in its own hours, and only while some machine does; {@code plantOpen} is at least that long. */
    private Workload.Pool resource(int index, double plantOpen) {
        ResourceRule rule = problem.resourceRule();
        BigDecimal size = ResourceRule.amount(rule.capacity(index));
        double open = Math.min((double) rule.calendar(index).worked(0, lastDue.orElse(0)), plantOpen);
        return new Workload.Pool(
                rule.ids().get(index), size, capacity(size.doubleValue() * open), time(ofResources[index]));
    }

    private @Nullable BigDecimal capacity(double ticks) {
        return lastDue.isPresent() ? time(ticks) : null;
    }

    private Unit unit() {
        return timeline.isDated() ? Unit.HOURS : timeline.unit();
    }

    private BigDecimal time(double ticks) {
        return BigDecimal.valueOf(
                ticks / timeline.ticksPerUnit() * timeline.unit().seconds() / unit().seconds());
    }
}
