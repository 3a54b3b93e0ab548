package dev.telar.parallel.search.bounds;

import dev.telar.parallel.model.ResourceRule;
import dev.telar.parallel.model.TaskNeeds;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The demand on each resource. A task's work is the amount that it holds times the ticks in which it advances. What it
 * holds while it pauses or stays mounted is left out, since a plan may avoid both.
 */
final class ResourceLoads {

    private final Demand demand = new Demand(false);
    /** The hours in which some task that holds the resource can advance. */
    private final Set<OpenTime> hours = new LinkedHashSet<>();

    private final int resource;
    /** The greatest common divisor of the amounts that count. */
    private long unit;

    private long leastInRun = Long.MAX_VALUE;

    private ResourceLoads(int resource) {
        this.resource = resource;
    }

    /**
     * A stage counts only for the resources that it holds on all its options, which the first option therefore names.
     */
    static List<Demand> of(TaskGraph graph) {
        Map<Integer, ResourceLoads> loads = new TreeMap<>();
        Set<Integer> held = new LinkedHashSet<>();
        for (Stage stage : graph.stages) {
            held.clear();
            if (stage.needs.length > 0) {
                for (List<TaskNeeds.Amount> amounts :
                        List.of(stage.needs[0].mounted(), stage.needs[0].setup(), stage.needs[0].run())) {
                    for (TaskNeeds.Amount amount : amounts) {
                        held.add(amount.resource());
                    }
                }
            }
            for (Integer resource : held) {
                loads.computeIfAbsent(resource, ResourceLoads::new).add(stage);
            }
        }
        List<Demand> demands = new ArrayList<>();
        for (ResourceLoads load : loads.values()) {
            if (load.unit > 0) {
                demands.add(load.complete(graph.problem.resourceRule()));
            }
        }
        return demands;
    }

    private void add(Stage stage) {
        double setupRate = Double.MAX_VALUE;
        double[] runRates = new double[stage.needs.length];
        for (int i = 0; i < runRates.length; i++) {
            long mounted = amount(stage.needs[i].mounted());
            long inSetup = mounted + amount(stage.needs[i].setup());
            long inRun = mounted + amount(stage.needs[i].run());
            Stage.Lane lane = stage.lanes.get(stage.laneOf[i]);
            if (inSetup > 0) {
                note(inSetup, lane.setting());
            }
            if (inRun > 0) {
                note(inRun, lane.running());
                leastInRun = Math.min(leastInRun, inRun);
            }
            setupRate = Math.min(setupRate, (double) inSetup);
            runRates[i] = (double) inRun;
        }
        demand.claims.add(new Demand.Claim(stage, setupRate, runRates));
    }

    private void note(long amount, OpenTime when) {
        unit = amount == unit ? unit : ArithmeticUtils.gcd(unit, amount);
        hours.add(when);
    }

    private long amount(List<TaskNeeds.Amount> amounts) {
        for (int i = 0; i < amounts.size(); i++) {
            if (amounts.get(i).resource() == resource) {
                return amounts.get(i).millionths();
            }
        }
        return 0;
    }

    /** Of three operators, tasks that take two each can use only two. */
    private Demand complete(ResourceRule rule) {
        long capacity = rule.capacity(resource);
        demand.fullRate = (double) (capacity - capacity % unit);
        demand.mostRuns = capacity / leastInRun;
        for (OpenTime when : hours) {
            demand.sources.add(new Supply.Source(when, 0, demand.fullRate));
        }
        return demand;
    }
}
