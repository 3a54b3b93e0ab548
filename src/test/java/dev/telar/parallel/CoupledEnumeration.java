package dev.telar.parallel;

import dev.telar.parallel.EveryTiming.Entry;
import dev.telar.parallel.EveryTiming.Lot;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Setup;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The optimum of a tiny coupled problem. It tries every split, every choice of machines, every order of the queues and
 * every choice of remounts, and gives each to {@link EveryTiming}. It uses no code of the search, of the checker or of
 * the model's rule classes.
 */
public final class CoupledEnumeration {

    private final ParallelProblem problem;
    private final RawRules rules;
    private final List<List<Lot>> queues = new ArrayList<>();
    private final Map<List<Object>, Optional<Lot>> lots = new HashMap<>();
    private final List<EveryTiming> orders = new ArrayList<>();
    private final EveryTiming.Shop shop;

    private CoupledEnumeration(ParallelProblem problem) {
        this.problem = problem;
        rules = new RawRules(problem);
        shop = new EveryTiming.Shop(problem, rules.capacities());
        problem.machines().forEach(machine -> queues.add(new ArrayList<>()));
    }

    /** The least objective, or nothing if every plan has a forbidden changeover. */
    public static Optional<BigDecimal> optimum(ParallelProblem problem) {
        return new CoupledEnumeration(problem).best().map(EveryTiming::objective);
    }

    /** A plan that has the least objective. */
    public static Optional<ParallelPlan> bestPlan(ParallelProblem problem) {
        return new CoupledEnumeration(problem).best().map(EveryTiming::plan);
    }

    private Optional<EveryTiming> best() {
        placeStep(0, 0);
        orders.sort(Comparator.comparingLong(EveryTiming::costWithoutCapacities));
        EveryTiming best = null;
        for (EveryTiming order : orders) {
            if (order.findBelow(best == null ? EveryTiming.NEVER : best.cost())) {
                best = order;
            }
        }
        return Optional.ofNullable(best);
    }

    private void placeStep(int job, int step) {
        if (job == problem.jobs().size()) {
            if (keepsPins()) {
                chooseRemounts(new Entry[queues.size()][], 0, 0);
            }
        } else if (step == rules.steps(problem.jobs().get(job)).size()) {
            placeStep(job + 1, 0);
        } else {
            placeLots(job, step, 0, shares(problem.jobs().get(job)));
        }
    }

    private static int shares(Job job) {
        return job.minLot() == null ? 1 : Math.max(1, job.quantity().intValueExact());
    }

    /** Gives this machine, and then each later one, every share of what is left of the step, at every position. */
    private void placeLots(int job, int step, int machine, int left) {
        if (left == 0) {
            placeStep(job, step + 1);
        } else if (machine < queues.size()) {
            placeLots(job, step, machine + 1, left);
            List<Lot> queue = queues.get(machine);
            for (int share = 1; share <= left; share++) {
                Optional<Lot> lot = lot(job, step, machine, share);
                for (int position = 0; lot.isPresent() && position <= queue.size(); position++) {
                    queue.add(position, lot.get());
                    placeLots(job, step, machine + 1, left - share);
                    queue.remove(position);
                }
            }
        }
    }

    private Optional<Lot> lot(int index, int step, int k, int share) {
        return lots.computeIfAbsent(List.of(index, step, k, share), unseen -> {
            Job job = problem.jobs().get(index);
            Machine machine = problem.machines().get(k);
            Integer number = rules.steps(job).get(step);
            BigDecimal quantity = share == shares(job) ? null : BigDecimal.valueOf(share);
            if (quantity != null && quantity.compareTo(job.minLot()) < 0) {
                return Optional.empty();
            }
            long[] mounted = rules.amounts(job, number, machine, Need.Use.MOUNTED);
            long[] setting = rules.amounts(job, number, machine, Need.Use.SETUP);
            long[] running = rules.amounts(job, number, machine, Need.Use.RUN);
            return rules.duration(job, number, machine, share, shares(job))
                    .map(ticks -> new Lot(
                            index,
                            step,
                            number,
                            quantity,
                            ticks,
                            rules.waiting(job, number, machine),
                            rules.remount(machine, job.product()),
                            mounted,
                            new EveryTiming.Phase(setting, rules.stops(machine, mounted, setting)),
                            new EveryTiming.Phase(running, rules.stops(machine, mounted, running))));
        });
    }

    private boolean keepsPins() {
        for (List<Lot> queue : queues) {
            for (int place = 0; place < queue.size(); place++) {
                Integer position = problem.jobs().get(queue.get(place).job()).position();
                if (position != null && position != place + 1) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A remount never shortens a setup, so it is tried only where something would stay on the machine. */
    private void chooseRemounts(Entry[][] entries, int k, int place) {
        if (k == queues.size()) {
            orders.add(new EveryTiming(
                    shop, Arrays.stream(entries).map(Entry[]::clone).toArray(Entry[][]::new)));
            return;
        }
        List<Lot> queue = queues.get(k);
        if (place == 0) {
            entries[k] = new Entry[queue.size()];
        }
        if (place == queue.size()) {
            chooseRemounts(entries, k + 1, 0);
            return;
        }
        Lot lot = queue.get(place);
        Machine machine = problem.machines().get(k);
        String before = place == 0 ? machine.initialProduct() : product(queue.get(place - 1));
        long setup = rules.setup(machine, before, product(lot));
        if (setup == Setup.FORBIDDEN) {
            return;
        }
        long[] none = new long[lot.mounted().length];
        long[] wasMounted =
                place > 0 ? queue.get(place - 1).mounted() : product(lot).equals(before) ? lot.mounted() : none;
        long[] staying = new long[none.length];
        Arrays.setAll(staying, r -> Math.min(wasMounted[r], lot.mounted()[r]));
        entries[k][place] = new Entry(lot, setup, false, staying);
        chooseRemounts(entries, k, place + 1);
        if (!Arrays.equals(staying, none)) {
            entries[k][place] = new Entry(lot, lot.remountTicks(), true, none);
            chooseRemounts(entries, k, place + 1);
        }
    }

    private String product(Lot lot) {
        return problem.jobs().get(lot.job()).product();
    }
}
