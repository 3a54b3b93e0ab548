package dev.telar.molds.io;

import dev.telar.model.Unit;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.table.OutputTable;
import dev.telar.table.format.JsonOutput;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Problems from the ranges of Chacon, Ibarra, Rios and Saucedo (2012): demand 1,000 to 18,000, weight 1 to 10, 120 to
 * 1,000 pieces an hour, mold setups of 0.75 to 1.15 hours, 24 hours a machine, and 60% of the fits.
 *
 * @param density the share of all piece-mold pairs that exist; each piece gets at least one
 * @param pieceSetup the longest piece setup, in hours; the paper has none
 */
public record MoldsGenerator(int pieces, int molds, int machines, double density, double pieceSetup) {

    private static final double FITTING = 0.6;

    public Map<String, Object> generate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        OutputTable pieceRows = new OutputTable(MoldsTables.PIECES);
        OutputTable moldRows = new OutputTable(MoldsTables.MOLDS);
        OutputTable machineRows = new OutputTable(MoldsTables.MACHINES);
        OutputTable rates = new OutputTable(MoldsTables.RATES);
        OutputTable fits = new OutputTable(MoldsTables.FITS);
        for (int piece = 1; piece <= pieces; piece++) {
            pieceRows.add("P" + piece, 1_000 + random.nextInt(17_001), 1 + random.nextInt(10));
            for (int mold : some(molds, density, random)) {
                int rate = 120 + random.nextInt(881);
                rates.add(
                        "P" + piece,
                        "F" + mold,
                        rate,
                        pieceSetup == 0 ? null : hours(pieceSetup * random.nextDouble()));
            }
        }
        for (int mold = 1; mold <= molds; mold++) {
            moldRows.add("F" + mold, hours(0.75 + 0.4 * random.nextDouble()));
            for (int machine : some(machines, FITTING, random)) {
                fits.add("F" + mold, "M" + machine);
            }
        }
        IntStream.rangeClosed(1, machines).forEach(machine -> machineRows.add("M" + machine, 24));
        Map<String, Object> problem = JsonOutput.problem(MoldsProblem.TYPE, "Injection plant, seed " + seed);
        problem.put("timeUnit", Unit.HOURS.key());
        Stream.of(pieceRows, moldRows, machineRows, rates, fits).forEach(sheet -> problem.put(sheet.name(), sheet));
        return problem;
    }

    /** Draws each number from 1 to {@code count} with the given probability. If none is drawn, picks one at random. */
    private static int[] some(int count, double chance, SplittableRandom random) {
        int[] drawn = IntStream.rangeClosed(1, count)
                .filter(number -> random.nextDouble() < chance)
                .toArray();
        return drawn.length > 0 ? drawn : new int[] {1 + random.nextInt(count)};
    }

    private static BigDecimal hours(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2);
    }
}
