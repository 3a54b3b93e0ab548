package dev.telar.flowshop;

import dev.telar.flowshop.io.FlowShopTables;
import dev.telar.flowshop.io.TaillardGenerator;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowJob;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.Unit;
import dev.telar.table.Faults;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flow shops for tests, and their optimum by enumeration. */
public final class Shops {

    private Shops() {}

    /** Jobs named A, B, ... with these times by machine. */
    public static FlowShopProblem of(int[]... times) {
        FlowShopProblem.Builder problem = builder(times[0].length);
        for (int job = 0; job < times.length; job++) {
            problem.add(new FlowJob(
                    job < 26 ? String.valueOf((char) ('A' + job)) : "J" + job,
                    Arrays.stream(times[job]).mapToObj(BigDecimal::valueOf).toList()));
        }
        return problem.build();
    }

    /** Times from 1 to 99, and the makespan. */
    public static FlowShopProblem uniform(long seed, int jobs, int machines) {
        Random random = new Random(seed);
        return of(Stream.generate(() -> random.ints(machines, 1, 100).toArray())
                .limit(jobs)
                .toArray(int[][]::new));
    }

    /** Any objective, with zero times, many ties or fractions. */
    public static FlowShopProblem varied(long seed, int mostJobs) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int machines = 1 + random.nextInt(6);
        int most = random.nextBoolean() ? 4 : 99;
        int decimals = random.nextInt(2);
        FlowShopProblem.Builder problem = builder(machines);
        for (int job = 1 + random.nextInt(mostJobs); job > 0; job--) {
            problem.add(new FlowJob(
                    "J" + job,
                    random.ints(machines, -most / 4, most)
                            .mapToObj(time -> BigDecimal.valueOf(Math.max(0, time), decimals))
                            .toList()));
        }
        return switch (random.nextInt(4)) {
            case 0 ->
                problem.objective(Map.of(Criterion.FLOW_TIME, BigDecimal.ONE)).build();
            case 1 ->
                problem.objective(
                                Map.of(Criterion.FLOW_TIME, new BigDecimal("0.3"), Criterion.MAKESPAN, BigDecimal.TEN))
                        .build();
            default -> problem.build();
        };
    }

    public static FlowShopProblem taillard(int number) {
        StringWriter json = new StringWriter();
        try {
            JsonOutput.write(TaillardGenerator.published("ta" + number), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return FlowShopTables.read(
                new Tables(JsonInput.read(new TextFile("ta", json.toString())), Map.of(), new Faults(warning -> {})));
    }

    /** The least objective of all orders, by the model alone. */
    public static BigDecimal optimum(FlowShopProblem problem) {
        return optimum(problem, new ArrayList<>());
    }

    private static BigDecimal optimum(FlowShopProblem problem, List<String> order) {
        if (order.size() == problem.jobs().size()) {
            return FlowShopPlan.earliest(problem, order).check().objective();
        }
        String job = problem.jobs().get(order.size()).id();
        List<BigDecimal> values = new ArrayList<>();
        for (int position = 0; position <= order.size(); position++) {
            order.add(position, job);
            values.add(optimum(problem, order));
            order.remove(position);
        }
        return Collections.min(values);
    }

    private static FlowShopProblem.Builder builder(int machines) {
        FlowShopProblem.Builder problem = FlowShopProblem.builder(Unit.MINUTES);
        IntStream.rangeClosed(1, machines).forEach(machine -> problem.addMachine("M" + machine));
        return problem;
    }
}
