package dev.telar.parallel.solver;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.solver.CustomProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Takes out a few lots that run at about the same time, and puts each back where the plan then costs least, as in ruin
 * and recreate (Schrimpf and others, 2000).
 */
public final class RuinAndRecreate extends ParallelMove {

    private int maxLots = 5;
    private int machines = 3;
    private int reach = 2;

    /** The most lots to take out. */
    public void setMaxLots(int lots) {
        maxLots = CustomProperty.inRange(lots, 1, 10_000);
    }

    /** How many promising machines each lot tries beside its own. */
    public void setMachines(int count) {
        machines = CustomProperty.inRange(count, 0, 10_000);
    }

    /** How many positions to each side of its time a lot tries. */
    public void setReach(int positions) {
        reach = CustomProperty.inRange(positions, 0, 1_000_000);
    }

    /** A lot that is out, and where and when it was. */
    private record Ruined(int lot, int machine, long end) {}

    @Override
    protected void edit(PlanEditor plan, RandomGenerator random) {
        int seed = Blocks.randomLot(plan, random);
        List<Ruined> ruined = new ArrayList<>(List.of(new Ruined(seed, plan.machineOf(seed), plan.endOf(seed))));
        for (int more = random.nextInt(maxLots); more > 0; more--) {
            int machine = plan.promisingMachine(seed, random);
            int position = Blocks.positionNear(plan, machine, plan.endOf(seed), reach + 1, random);
            int lot = position < plan.size(machine) ? plan.lotAt(machine, position) : seed;
            // With at most one lot of a job out, its own machine is always open to it.
            if (plan.quantity(lot) > 0 && ruined.stream().noneMatch(out -> plan.jobOf(out.lot()) == plan.jobOf(lot))) {
                ruined.add(random.nextInt(ruined.size() + 1), new Ruined(lot, machine, plan.endOf(lot)));
            }
        }
        ruined.forEach(out -> plan.remove(out.lot()));
        ruined.forEach(out -> recreate(plan, out, random));
    }

    /**
     * Fewer broken rules come first. Where the cost is flat, as under a maximum, the place where the lot ends first
     * wins.
     */
    private void recreate(PlanEditor plan, Ruined out, RandomGenerator random) {
        int bestMachine = out.machine();
        int bestPosition = 0;
        long leastBroken = Long.MAX_VALUE;
        long leastCost = Long.MAX_VALUE;
        long leastEnd = Long.MAX_VALUE;
        for (int i = 0; i <= machines; i++) {
            int machine = i == 0 ? out.machine() : plan.promisingMachine(out.lot(), random);
            if (i > 0 && (machine == out.machine() || !plan.fits(out.lot(), machine))) {
                continue;
            }
            int middle = plan.positionAt(machine, out.end() - 1);
            for (int at = Math.max(0, middle - reach); at <= Math.min(plan.size(machine), middle + reach); at++) {
                plan.insert(out.lot(), machine, at);
                long end = plan.endOf(plan.lotAt(machine, plan.size(machine) - 1));
                boolean cheaper = plan.cost() < leastCost || (plan.cost() == leastCost && end < leastEnd);
                if (plan.brokenRules() < leastBroken || (plan.brokenRules() == leastBroken && cheaper)) {
                    leastBroken = plan.brokenRules();
                    leastCost = plan.cost();
                    leastEnd = end;
                    bestMachine = machine;
                    bestPosition = at;
                }
                plan.remove(out.lot());
            }
        }
        plan.insert(out.lot(), bestMachine, bestPosition);
    }
}
