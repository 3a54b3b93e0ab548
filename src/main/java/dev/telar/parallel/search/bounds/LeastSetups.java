package dev.telar.parallel.search.bounds;

import dev.telar.parallel.model.SetupRule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The setups that no plan avoids, in three layers that add up: what every task needs whatever comes before it, what the
 * first task of its family on a machine needs beyond that, and what the first task of its mold needs beyond both.
 * Forbidden changeovers are left out. A remount is the longest allowed setup, so it is never below these.
 */
final class LeastSetups {

    /**
     * The setups that enter families, or molds. On each machine that runs a task of a group, that task or an earlier
     * one of the group takes at least the task's {@code extra} ticks beyond the lower layers. The arrays go by task.
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
    record Layer(int groups, int[] groupOf, long[] extra, int[] groupSizes) {}

    /** By task: the first layer. */
    final long[] own;

    final List<Layer> layers;

    private final TaskGraph graph;

    LeastSetups(TaskGraph graph) {
        this.graph = graph;
        own = new long[graph.tasks];
        SetupRule rule = graph.problem.setupRule();
        int[] initial = new int[graph.problem.machines().size()];
        boolean hasSetups = false;
        for (int k = 0; k < initial.length; k++) {
            initial[k] = rule.number(graph.problem.machines().get(k).initialProduct());
            hasSetups |= rule.longest(k) > 0;
        }
        layers = hasSetups ? fill(rule, new Changeovers(graph.problem), initial) : List.of();
    }

    /** The ticks of setup that the task's machine has done at least, by the time that the task starts. */
    long before(int task) {
        return layers.isEmpty()
                ? 0
                : own[task] + layers.get(0).extra()[task] + layers.get(1).extra()[task];
    }

    /** A bound on the sum of all setups. A group is entered once for each of its stages that share no machine. */
    long total() {
        long total = Arrays.stream(own).sum();
        for (Layer layer : layers) {
            BitSet[] entered = new BitSet[layer.groups()];
            for (int task = 0; task < graph.tasks; task++) {
                int group = layer.groupOf()[task];
                if (entered[group] == null) {
                    entered[group] = new BitSet();
                }
                if (layer.extra()[task] > 0 && !entered[group].intersects(graph.stageOf[task].machineSet)) {
                    entered[group].or(graph.stageOf[task].machineSet);
                    total += layer.extra()[task];
                }
            }
        }
        return total;
    }

    private List<Layer> fill(SetupRule rule, Changeovers changes, int[] initial) {
        Layer families = layer(rule.jobProducts());
        Layer molds = layer(changes.molds);
        for (int job = 0; job < graph.jobs; job++) {
            int family = rule.family(graph.problem.jobs().get(job));
            for (int task = graph.firstTask[job]; task <= graph.lastTask(job); task++) {
                families.groupOf()[task] = family;
                families.groupSizes()[family]++;
                molds.groupOf()[task] = changes.moldOf[family];
                molds.groupSizes()[changes.moldOf[family]]++;
            }
        }
        long[] moldExtra = new long[changes.molds];
        Arrays.fill(moldExtra, Changeovers.NONE);
        // By family: its latest task so far, whose figures serve for the others at the same stage.
        int[] latest = new int[rule.jobProducts()];
        Arrays.fill(latest, -1);
        for (Stage stage : graph.stages) {
            for (int place = stage.first; place < stage.first + stage.count; place++) {
                int task = graph.byStage[place];
                int family = families.groupOf()[task];
                if (latest[family] >= stage.first) {
                    own[task] = own[graph.byStage[latest[family]]];
                    families.extra()[task] = families.extra()[graph.byStage[latest[family]]];
                } else {
                    long[] least = least(stage, family, families.groupSizes()[family] > 1, changes, initial);
                    own[task] = orZero(least[0]);
                    families.extra()[task] = orZero(least[1]);
                    moldExtra[changes.moldOf[family]] = Math.min(moldExtra[changes.moldOf[family]], least[2]);
                }
                latest[family] = place;
            }
        }
        Arrays.setAll(molds.extra(), task -> orZero(moldExtra[molds.groupOf()[task]]));
        return List.of(families, molds);
    }

    /** The three layers of a family at a stage, each on the machine where it is least. */
    private static long[] least(Stage stage, int family, boolean repeats, Changeovers changes, int[] initial) {
        long[] least = {Changeovers.NONE, Changeovers.NONE, Changeovers.NONE};
        int previous = -1;
        for (int k : stage.machines) {
            if (previous >= 0
                    && initial[k] == initial[previous]
                    && changes.fromOtherMold[k] == changes.fromOtherMold[previous]) {
                continue;
            }
            previous = k;
            long atFirst = changes.ticks(k, initial[k], family);
            long change = Math.min(atFirst, changes.fromOtherFamily[k][family]);
            long any = repeats ? Math.min(change, changes.ticks(k, family, family)) : change;
            long moldChange = Math.min(atFirst, changes.fromOtherMold[k][family]);
            least[0] = Math.min(least[0], any);
            if (change != Changeovers.NONE) {
                least[1] = Math.min(least[1], change - any);
            }
            if (moldChange != Changeovers.NONE) {
                least[2] = Math.min(least[2], moldChange - change);
            }
        }
        return least;
    }

    /** Where every change is forbidden there is no valid plan, and any bound will do. */
    private static long orZero(long ticks) {
        return ticks == Changeovers.NONE ? 0 : ticks;
    }

    private Layer layer(int groups) {
        return new Layer(groups, new int[graph.tasks], new long[graph.tasks], new int[groups]);
    }
}
