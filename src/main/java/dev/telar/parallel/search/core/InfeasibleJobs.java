package dev.telar.parallel.search.core;

import dev.telar.parallel.model.PlanEditor;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The jobs that have a lot in no queue, in one that it may not be in, or of too small a quantity. */
public final class InfeasibleJobs {

    private InfeasibleJobs() {}

    /** Takes them out of the plan, makes them whole, and returns them. */
    public static int[] withdraw(Schedule schedule) {
        Lots lots = schedule.instance().lots;
        IntPredicate infeasible = lot -> schedule.quantity(lot) > 0
                && (schedule.machineOf(lot) == PlanEditor.NOWHERE
                        || !schedule.fits(lot, schedule.machineOf(lot))
                        || schedule.quantity(lot) < schedule.minQuantity(lot));
        int[] jobs = IntStream.range(0, lots.count)
                .filter(infeasible)
                .map(schedule::jobOf)
                .distinct()
                .toArray();
        for (int job : jobs) {
            for (int lot = lots.first[job]; lot < lots.first[job + 1]; lot++) {
                if (schedule.machineOf(lot) != PlanEditor.NOWHERE) {
                    schedule.remove(lot);
                }
                schedule.setQuantity(lot, lots.wholeQuantity(lot));
            }
        }
        return jobs;
    }
}
