package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tiny problems that mix every rule between machines, and random orders of their tasks. */
final class RandomPlants {

    private static final List<String> USES = List.of("mounted", "setup", "run");

    private final Random random;

    RandomPlants(long seed) {
        random = new Random(seed);
    }

    /** The keys of a problem. Times are whole units, and some are 0. */
    String keys() {
        int jobs = 2 + random.nextInt(6);
        int machines = 2 + random.nextInt(2);
        return "'setupBeforeRelease': " + random.nextBoolean()
                + table(
                        "machines",
                        machines,
                        k -> "'id': 'M" + k + "', 'group': 'all'" + maybe(3, ", 'initialProduct': '" + product() + "'")
                                + maybe(4, ", 'availableFrom': 2"))
                + table(
                        "jobs",
                        jobs,
                        j -> "'id': 'J" + j + "', 'product': '" + product() + "'"
                                + (j < 2 ? "" : ", 'duration': " + duration() + maybe(4, ", 'quantity': 1"))
                                + maybe(3, ", 'release': " + random.nextInt(12))
                                + maybe(2, ", 'resource': 'K" + random.nextInt(2) + "'"))
                + table(
                        "routes",
                        5,
                        row -> "'job': 'J" + row % 2 + "', 'step': " + row + ", 'machine': 'all', 'duration': "
                                + duration() + maybe(3, ", 'wait': 2"))
                + table("precedences", random.nextInt(3), row -> {
                    int before = random.nextInt(jobs - 1);
                    return "'before': 'J" + before + "', 'after': 'J" + (before + 1 + random.nextInt(jobs - 1 - before))
                            + "'" + maybe(2, ", 'wait': 1");
                })
                + table("setups", 3, row -> "'from': '*', 'to': 'p" + row + "', 'duration': " + random.nextInt(4))
                + table(
                        "resources",
                        4,
                        r -> r < 2
                                ? "'id': 'K" + r + "', 'capacity': " + (1 + random.nextInt(3) / 2)
                                : "'id': 'crew" + r + "', 'capacity': " + (4 + random.nextInt(3)))
                + table(
                        "needs",
                        random.nextInt(4),
                        row -> "'resource': 'crew" + (2 + row % 2) + "', 'use': '" + USES.get(random.nextInt(3))
                                + "', 'amount': " + (row == 1 ? 4 : 2) + maybe(2, ", 'product': '" + product() + "'")
                                + maybe(5, ", 'machine': 'M0'"))
                + table("downtime", random.nextInt(4), row -> {
                    int from = random.nextInt(15);
                    String owner = List.of(
                                    "'machine': 'M0'", "'resource': 'K0'", "'resource': 'crew2'", "'resource': 'crew3'")
                            .get(random.nextInt(4));
                    return owner + ", 'from': " + from + ", 'to': " + (from + 1 + random.nextInt(5));
                });
    }

    /** Each task on a random machine. A {@code runnable} order keeps the routes and the precedences. */
    ParallelPlan order(ParallelProblem problem, boolean runnable) {
        RouteRule routes = problem.routeRule();
        int[] done = new int[problem.jobs().size()];
        List<Task> tasks = new ArrayList<>();
        for (int draw = 0; draw < 500; draw++) {
            int job = random.nextInt(done.length);
            if (done[job] < routes.stepCount(job)
                    && routes.predecessors(job).stream()
                            .allMatch(link -> done[link.job()] == routes.stepCount(link.job()))) {
                String machine = "M" + random.nextInt(problem.machines().size());
                long setupStart = random.nextBoolean() ? 0 : 1_000L * (2 * tasks.size() + random.nextInt(8));
                long start = setupStart * (2 + random.nextInt(2)) / 2;
                tasks.add(new Task(
                        "J" + job,
                        machine,
                        setupStart,
                        start,
                        start,
                        null,
                        routes.stepNumber(job, done[job]++),
                        start,
                        random.nextInt(8) == 0));
            }
        }
        if (!runnable) {
            Collections.shuffle(tasks, random);
        }
        return new ParallelPlan(problem, tasks);
    }

    /** The plan with one task's times shifted, or its remount mark changed. It may well break a rule. */
    ParallelPlan nudged(ParallelPlan plan) {
        List<Task> tasks = new ArrayList<>(plan.tasks());
        int row = random.nextInt(tasks.size());
        Task task = tasks.get(row);
        long shift = 1_000L * (random.nextInt(9) - 3);
        int kind = random.nextInt(8);
        long setup = Math.max(kind < 5 ? shift : 0, -task.setupStart());
        long run = Math.max(kind > 1 && kind < 7 ? shift : 0, -task.start());
        tasks.set(
                row,
                new Task(
                        task.job(),
                        task.machine(),
                        task.setupStart() + setup,
                        task.start() + run,
                        task.end() + run,
                        null,
                        task.step(),
                        task.setupEnd() + setup,
                        task.remount() ^ (kind == 7)));
        return new ParallelPlan(plan.problem(), tasks);
    }

    private int duration() {
        return random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(5);
    }

    private String product() {
        return "p" + random.nextInt(3);
    }

    private String maybe(int oneIn, String text) {
        return random.nextInt(oneIn) == 0 ? text : "";
    }

    private static String table(String name, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows)
                .mapToObj(index -> "{" + row.apply(index) + "}")
                .collect(Collectors.joining(", ", ", '" + name + "': [", "]"));
    }
}
