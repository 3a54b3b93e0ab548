package dev.telar.parallel.search.bounds;

import java.util.ArrayList;
import java.util.List;

/** What the stages ask of one set of machines or of one resource, and what that has to give. */
final class Demand {

    /**
     * The work that a stage's tasks bring for each tick.
     *
     * @param setupRate during a setup, on the option where it is least
     * @param runRates during a run, by option
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
    record Claim(Stage stage, double setupRate, double[] runRates) {}

    final List<Claim> claims = new ArrayList<>();
    final List<Supply.Source> sources = new ArrayList<>();

    /**
     * Whether this is a set of machines. Then a family's entry on one of them is its work, whichever task makes that
     * entry. For a resource it depends on that task's needs.
     */
    final boolean isMachines;

    double fullRate;
    /** The most runs that it serves at once. */
    long mostRuns;

    Demand(boolean isMachines) {
        this.isMachines = isMachines;
    }
}
