package dev.telar.parallel.io;

import dev.telar.parallel.model.Delay;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Occupancy;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.TaskNeeds;
import dev.telar.report.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * How a plan's work and lateness fall on its machines and products, and which of them are the bottleneck. A late job
 * counts against the machine of the step at which it is held up.
 */
final class Loads {

    record Bottleneck(String names, String why) {

        String text() {
            return names + " (" + why + ")";
        }
    }

    /** The figures of one machine or product, in ticks. */
    static final class Load {
        final String name;
        int jobs;
        int late;
        double lateness;
        long work;
        long setups;
        long end;

        Load(String name) {
            this.name = name;
        }
    }

    private static final int MAX_NAMED = 3;

    /** In the problem's order. */
    final List<Load> machines;
    /** The jobs that name no product are in none. */
    final Map<String, Load> products = new TreeMap<>();

    Loads(ParallelPlan plan, List<Delay> delays, Occupancy occupancy) {
        ParallelProblem problem = plan.problem();
        machines = problem.machines().stream()
                .map(machine -> new Load(machine.id()))
                .toList();
        boolean coupled = Features.of(problem).isCoupled();
        Set<List<Object>> counted = new HashSet<>();
        for (Task task : plan.knownTasks()) {
            TaskNeeds needs = occupancy.needs(task);
            long work = needs.runCalendar().worked(task.start(), task.end());
            long setup = needs.setupCalendar().worked(task.setupStart(), task.setupEnd());
            for (Load load : loadsOf(problem, task.job(), task.machine())) {
                load.jobs += !coupled || counted.add(List.of(load, task.job())) ? 1 : 0;
                load.work += work;
                load.setups += setup;
                load.end = Math.max(load.end, task.end());
            }
        }
        for (Delay delay : delays) {
            for (Load load : loadsOf(problem, delay.job().id(), delay.heldUp().machine())) {
                load.late++;
                load.lateness += (double) delay.lateness();
            }
        }
    }

    /** The most lateness first, and then the latest end. */
    static List<Load> ranked(Collection<Load> loads) {
        return loads.stream()
                .sorted(Comparator.comparingDouble((Load load) -> -load.lateness)
                        .thenComparingLong(load -> -load.end))
                .toList();
    }

    /**
     * Names up to three machines or products that account for half of the lateness, with their share of it. If nothing
     * is late, names the one that ends last.
     */
    static Bottleneck bottleneck(Collection<Load> loads) {
        List<Load> ranked = ranked(loads);
        double total = loads.stream().mapToDouble(load -> load.lateness).sum();
        if (total == 0) {
            return new Bottleneck(ranked.get(0).name, "ends last");
        }
        List<String> names = new ArrayList<>();
        double named = 0;
        while (names.size() < MAX_NAMED && named < total / 2) {
            named += ranked.get(names.size()).lateness;
            names.add(ranked.get(names.size()).name);
        }
        String share = Words.percent(named / total) + " of the lateness";
        // They count as a bottleneck only if their share is at least 1.5 times an even share.
        return named / total < 1.5 * names.size() / loads.size() && loads.size() > MAX_NAMED
                ? new Bottleneck("none stands out", String.join(", ", names) + ": " + share)
                : new Bottleneck(String.join(", ", names), share);
    }

    private List<Load> loadsOf(ParallelProblem problem, String jobId, String machineId) {
        Job job = problem.jobs().get(problem.jobIndex(jobId));
        Load machine = machines.get(problem.machineIndex(machineId));
        return job.product().equals(job.id())
                ? List.of(machine)
                : List.of(machine, products.computeIfAbsent(job.product(), Load::new));
    }
}
