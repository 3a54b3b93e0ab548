package dev.telar.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.parallel.model.ParallelProblem;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tiny random plants with setups by attribute, setups on the order, rates, breaks and overtime. The best plan comes
 * from trying every one, timed minute by minute by code that shares nothing with Telar's.
 */
class PlantRulesTest {

    private static final int JOBS = 5;
    private static final int HOUR = 60;
    private static final int DAY = 24 * HOUR;

    /** Times are minutes from Friday 00:00. Shifts are Monday to Friday from 8 to 14, with a break from 11 to 11:30. */
    private static final class Plant {
        final Random random;
        final boolean sum;
        final int[] colour;
        final int[] width;
        final int[] own;
        final int[] quantity;
        final int[] due;
        final int[] colourSetup;
        final int widthSetup;
        final int[] minutesEach;

        Plant(int seed) {
            random = new Random(seed);
            sum = random.nextBoolean();
            colour = random.ints(JOBS, 0, 2).toArray();
            width = random.ints(JOBS, 0, 3).toArray();
            own = random.ints(JOBS, 0, 3).map(step -> 10 * step).toArray();
            quantity = random.ints(JOBS, 20, 120).toArray();
            due = random.ints(JOBS, 9 * HOUR, 2 * DAY).toArray();
            colourSetup = random.ints(2, 5, 60).toArray();
            widthSetup = random.nextInt(5, 40);
            minutesEach = random.ints(2, 1, 4).toArray();
        }

        String json() {
            String jobs = IntStream.range(0, JOBS)
                    .mapToObj(
                            j -> "{'id': 'J%d', 'quantity': %d, 'setup': %d, 'due': '%s', 'colour': 'c%d', 'width': %d}"
                                    .formatted(
                                            j,
                                            quantity[j],
                                            own[j],
                                            LocalDateTime.of(2027, 3, 5, 0, 0).plusMinutes(due[j]),
                                            colour[j],
                                            width[j]))
                    .collect(Collectors.joining(","));
            return """
                    'start': '2027-03-05T00:00', 'objective': 'tardiness,setupTime', 'combineSetups': '%s', 'jobs': \
                    [%s],
                    'machines': [{'id': 'M0', 'unitTime': %d}, {'id': 'M1', 'unitTime': %d, 'efficiency': 0.5}],
                    'setups': [{'attribute': 'colour', 'from': 'c1', 'to': 'c0', 'duration': %d},
                      {'attribute': 'colour', 'from': 'c0', 'to': 'c1', 'duration': %d}, {'attribute': 'width', \
                      'duration': %d}],
                    'shifts': [{'days': 'Mon-Fri', 'from': '08:00', 'to': '14:00'},
                      {'days': '2027-03-06', 'from': '09:00', 'to': '13:00', 'machine': 'M0'}],
                    'breaks': [{'from': '11:00', 'to': '11:30'}]""".formatted(
                            sum ? "sum" : "longest",
                            jobs,
                            minutesEach[0],
                            minutesEach[1],
                            colourSetup[0],
                            colourSetup[1],
                            widthSetup);
        }

        /** The least cost of the jobs that are left, once a machine has reached a minute. Machine 0 is filled first. */
        int best(int left, int machine, int last, int minute) {
            int best = left == 0 ? 0 : machine == 0 ? best(left, 1, -1, 0) : Integer.MAX_VALUE;
            for (int job = 0; job < JOBS; job++) {
                if ((left >> job & 1) == 1) {
                    int end = minute;
                    for (int work = setup(last, job) + quantity[job] * minutesEach[machine] * (machine + 1);
                            work > 0;
                            end++) {
                        work -= isOpen(machine, end) ? 1 : 0;
                    }
                    best = Math.min(
                            best,
                            setup(last, job)
                                    + Math.max(0, end - due[job])
                                    + best(left & ~(1 << job), machine, job, end));
                }
            }
            return best;
        }

        /** The row for any change of width holds for an empty machine too. */
        private int setup(int last, int job) {
            int byColour = last < 0 || colour[last] == colour[job] ? 0 : colourSetup[colour[job]];
            int byWidth = last >= 0 && width[last] == width[job] ? 0 : widthSetup;
            return sum ? own[job] + byColour + byWidth : Math.max(own[job], Math.max(byColour, byWidth));
        }

        private static boolean isOpen(int machine, int minute) {
            int day = minute / DAY;
            int time = minute % DAY;
            boolean shift = day % 7 != 1 && day % 7 != 2 && time >= 8 * HOUR && time < 14 * HOUR;
            boolean overtime = machine == 0 && day == 1 && time >= 9 * HOUR && time < 13 * HOUR;
            return (shift || overtime) && (time < 11 * HOUR || time >= 11 * HOUR + 30);
        }
    }

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDefaultFindsTheBestPlanAndNoBoundPassesIt(int seed) {
        Plant plant = new Plant(seed);
        ParallelProblem problem = Examples.parallel(folder, plant.json());
        BigDecimal best = BigDecimal.valueOf(plant.best((1 << JOBS) - 1, 0, -1, 0));

        Result result = Telar.solve(problem, Examples.steps(3));

        assertThat(result.objective()).isEqualByComparingTo(best);
        assertThat(Telar.check(problem, written(result)).bound()).isLessThanOrEqualTo(best);
    }

    /** The bound of a plan that is only checked comes from no search. */
    private Path written(Result result) {
        Path file = folder.resolve("plan.json");
        Telar.write(result, file);
        return file;
    }
}
