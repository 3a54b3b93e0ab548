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
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A collection of problems by section 5 of Ribas, Companys and Mateo (2009), after Potts and Van Wassenhove (1982). The
 * paper gives no longest processing time, and ours is 100.
 *
 * @param lambda the longest setup, in tenths of the longest processing time
 * @param tardiness the paper's T, in tenths
 * @param range the paper's R, in tenths
 */
public record BicriteriaCollection(int machines, int lambda, int tardiness, int range) {

    /** Each collection of the paper has this many problems. */
    public static final int SIZE = 10;

    private static final int LONGEST = 100;
    private static final int LARGE_LAMBDA = 12;

    /** The paper's 48 collections for so many machines. */
    public static List<BicriteriaCollection> all(int machines) {
        return Stream.of(5, 8, LARGE_LAMBDA)
                .flatMap(lambda -> Stream.of(2, 4, 6, 8)
                        .flatMap(tardiness -> Stream.of(2, 4, 6, 8)
                                .map(range -> new BicriteriaCollection(machines, lambda, tardiness, range))))
                .toList();
    }

    /** By the paper's code, such as 3588. */
    public static BicriteriaCollection named(String code) {
        List<BicriteriaCollection> candidates =
                code.matches("[1-9]\\d{3,5}") ? all(Integer.parseInt(code) / 1_000) : List.of();
        return candidates.stream()
                .filter(collection -> collection.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Names.quote(code)
                        + " is not a collection. Write the machines; then 5, 8 or 1 for setups"
                        + " of 0.5, 0.8 or 1.2; then T and R as 2, 4, 6 or 8: as in 3588."));
    }

    public String code() {
        return "" + machines + (lambda == LARGE_LAMBDA ? 1 : lambda) + tardiness + range;
    }

    /** One problem, whose objective is alpha x tardiness + (1 - alpha) x flow time. */
    public Map<String, Object> generate(int jobs, BigDecimal alpha, long seed) {
        SplittableRandom random = new SplittableRandom(31 * (31 * seed + code().hashCode()) + jobs);
        int longestSetup = LONGEST * lambda / 10;
        double span = (double) jobs / machines * (2 + LONGEST + longestSetup) / 2 - (1 + longestSetup) / 4.0;
        OutputTable machineRows = new OutputTable(ParallelTables.MACHINES);
        IntStream.rangeClosed(1, machines).forEach(machine -> machineRows.add("M" + machine));
        OutputTable jobRows = new OutputTable(Columns.of(ParallelTables.JOBS.table(), "id", "duration", "due"));
        for (int job = 1; job <= jobs; job++) {
            jobRows.add(
                    "J" + job,
                    1 + random.nextInt(LONGEST),
                    Math.round(span * (1 - tardiness / 10.0 + range / 10.0 * (random.nextDouble() - 0.5))));
        }
        OutputTable setupRows = new OutputTable(Columns.of(ParallelTables.SETUPS.table(), "from", "to", "duration"));
        int[][] setups = setups(jobs, longestSetup, random);
        for (int from = 0; from <= jobs; from++) {
            for (int to = 1; to <= jobs; to++) {
                if (from != to) {
                    setupRows.add(from == 0 ? null : "J" + from, "J" + to, setups[from][to]);
                }
            }
        }
        Map<String, Object> problem =
                JsonOutput.problem(ParallelProblem.TYPE, "Collection " + code() + ", seed " + seed);
        problem.put(
                "objective",
                new TreeMap<>(
                        Map.of(Term.TARDINESS.key(), alpha, Term.FLOW_TIME.key(), BigDecimal.ONE.subtract(alpha))));
        Stream.of(machineRows, jobRows, setupRows).forEach(sheet -> problem.put(sheet.name(), sheet));
        return problem;
    }

    /**
     * Draws the setup matrix, whose row 0 is the empty machine. Floyd-Warshall then enforces the triangle inequality.
     */
    private static int[][] setups(int jobs, int longest, SplittableRandom random) {
        int[][] setups = new int[jobs + 1][];
        Arrays.setAll(
                setups,
                from -> random.ints(jobs + 1L, 1, 1 + (from == 0 ? longest / 2 : longest))
                        .toArray());
        for (int via = 1; via <= jobs; via++) {
            for (int[] row : setups) {
                for (int to = 1; to <= jobs; to++) {
                    row[to] = Math.min(row[to], row[via] + setups[via][to]);
                }
            }
        }
        return setups;
    }
}
