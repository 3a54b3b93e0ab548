package dev.telar.parallel.io;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.table.Columns;
import dev.telar.table.OutputTable;
import dev.telar.table.format.JsonOutput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The two experiments of Sotelo's thesis, both for maximum lateness and without setups, releases or calendars. */
public final class ThesisProblems {

    /** The size of a plant, and the days from its first release to its last due date. */
    private record Plant(int lines, int jobs, int products, int days) {}

    /** Table 2 of chapter IV. */
    private static final List<Plant> PLANTS = List.of(
            new Plant(34, 321, 15, 59),
            new Plant(45, 2_029, 12, 96),
            new Plant(45, 1_686, 13, 108),
            new Plant(45, 1_892, 11, 46),
            new Plant(45, 321, 15, 96));

    private static final int MINUTES_A_DAY = 600;

    private ThesisProblems() {}

    /**
     * Chapter III: machines that make 1 to 3 units a minute, and orders of 10 to 1,000 units that are all due at 0.
     * With one seed, a smaller problem is the start of a larger one.
     */
    public static Map<String, Object> ramp(int jobs, int machines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        OutputTable machineRows = new OutputTable(ParallelTables.MACHINES);
        IntStream.rangeClosed(1, machines)
                .forEach(machine -> machineRows.add("M" + machine, BigDecimal.valueOf(random.nextInt(100, 301), 2)));
        OutputTable jobRows = new OutputTable(Columns.of(ParallelTables.JOBS.table(), "id", "duration", "due"));
        IntStream.rangeClosed(1, jobs).forEach(job -> jobRows.add("J" + job, random.nextInt(10, 1_001), 0));
        return problem("Ramp, seed " + seed, machineRows, jobRows);
    }

    /**
     * Chapter IV: a plant of one of the five sizes, named 1 to 5. Its data are not public, so ours are drawn:
     * efficiencies of 40% to 100%, days of ten hours, and as much work as the season holds at 90%.
     */
    public static Map<String, Object> plant(String name, long seed) {
        if (!name.matches("[1-5]")) {
            throw new BadInputException(
                    Names.quote(name) + " is not one of the thesis's plants. Use a number from 1 to 5.");
        }
        Plant plant = PLANTS.get(Integer.parseInt(name) - 1);
        SplittableRandom random = new SplittableRandom(31 * seed + name.hashCode());
        OutputTable machines = new OutputTable(ParallelTables.MACHINES);
        OutputTable products = new OutputTable(ParallelTables.PRODUCTS);
        OutputTable efficiencies = new OutputTable(ParallelTables.EFFICIENCIES);
        OutputTable jobs = new OutputTable(Columns.of(ParallelTables.JOBS.table(), "id", "product", "quantity", "due"));
        int[] tenths = random.ints(plant.products(), 4, 16).toArray();
        IntStream.range(0, tenths.length)
                .forEach(product -> products.add("P" + (product + 1), BigDecimal.valueOf(tenths[product], 1)));
        for (int line = 1; line <= plant.lines(); line++) {
            machines.add("L" + line);
            for (int product = 1; product <= plant.products(); product++) {
                efficiencies.add("L" + line, "P" + product, BigDecimal.valueOf(random.nextInt(40, 101), 2));
            }
        }
        double meanQuantity = 0.9
                * plant.lines()
                * plant.days()
                * MINUTES_A_DAY
                / plant.jobs()
                / (Arrays.stream(tenths).average().orElseThrow() / 10);
        for (int job = 1; job <= plant.jobs(); job++) {
            jobs.add(
                    "J" + job,
                    "P" + random.nextInt(1, plant.products() + 1),
                    Math.round(meanQuantity * random.nextDouble(0.1, 1.9)),
                    MINUTES_A_DAY * random.nextInt(plant.days() / 8, plant.days() + 1));
        }
        return problem("Plant " + name + ", seed " + seed, machines, products, efficiencies, jobs);
    }

    private static Map<String, Object> problem(String name, OutputTable... sheets) {
        Map<String, Object> problem = JsonOutput.problem(ParallelProblem.TYPE, name);
        problem.put("objective", Map.of(Term.MAX_LATENESS.key(), 1));
        Stream.of(sheets).forEach(sheet -> problem.put(sheet.name(), sheet));
        return problem;
    }
}
