package dev.telar.parallel.search;

import dev.telar.parallel.model.PlanEditor;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The jobs that have a lot in no queue, in one that it may not be in, or of too small a quantity. */
final class UnsoundJobs {

    private UnsoundJobs() {}

    /** Takes them out of the plan, makes them whole, and returns them. */
    static int[] withdraw(Schedule schedule) {
        Lots lots = schedule.instance().lots;
        IntPredicate unsound = lot -> schedule.quantity(lot) > 0
                && (schedule.machineOf(lot) == PlanEditor.NOWHERE
                        || !schedule.fits(lot, schedule.machineOf(lot))
                        || schedule.quantity(lot) < schedule.minQuantity(lot));
        int[] jobs = IntStream.range(0, lots.count)
                .filter(unsound)
                .map(schedule::jobOf)
                .distinct()
                .toArray();
        for (int job : jobs) {
            for (int lot = lots.first[job]; lot < lots.first[job + 1]; lot++) {
                if (schedule.machineOf(lot) != PlanEditor.NOWHERE) {
                    schedule.remove(lot);
                }
                schedule.setQuantity(lot, lot == lots.first[job] ? lots.units[job] : 0);
            }
        }
        return jobs;
    }
}
