package dev.telar.parallel.model;

import java.util.List;

/**
 * What one task holds on one machine, and when it can therefore advance.
 *
 * @param setupCalendar the time in which the machine and all that is mounted or used for the setup are open
 * @param runCalendar the same with what is used for the run
 */
public record TaskNeeds(
        List<Amount> mounted, List<Amount> setup, List<Amount> run, Calendar setupCalendar, Calendar runCalendar) {

    /** So many millionths of the resource that has this index in the {@link ResourceRule}. */
    public record Amount(int resource, long millionths) {}

    public List<Amount> of(Need.Use use) {
        return switch (use) {
            case MOUNTED -> mounted;
            case SETUP -> setup;
            case RUN -> run;
        };
    }

    /** The millionths of a resource that are held for one use. */
    public long amountOf(int resource, Need.Use use) {
        return of(use).stream()
                .filter(each -> each.resource() == resource)
                .mapToLong(Amount::millionths)
                .sum();
    }

    public boolean isEmpty() {
        return mounted.isEmpty() && setup.isEmpty() && run.isEmpty();
    }
}
