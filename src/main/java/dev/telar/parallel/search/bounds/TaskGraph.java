package dev.telar.parallel.search.bounds;

import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.RouteStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A problem's tasks, numbered job by job and step by step, and their stages. A job that may be split is one task. */
final class TaskGraph {

    final ParallelProblem problem;
    final int jobs;
    final int tasks;
    /** By job, and one more: its first task. */
    final int[] firstTask;
    /** By job: what its stages' paces multiply. */
    final double[] size;
    /** By job: the most lots that it can have. */
    final int[] mostLots;

    /** By task. */
    final int[] jobOf;

    final Stage[] stageOf;
    final List<Stage> stages = new ArrayList<>();
    /** The tasks, stage by stage. */
    final int[] byStage;

    private final IdentityHashMap<Calendar, OpenTime> hours = new IdentityHashMap<>();

    TaskGraph(ParallelProblem problem) {
        this.problem = problem;
        jobs = problem.jobs().size();
        firstTask = new int[jobs + 1];
        for (int job = 0; job < jobs; job++) {
            firstTask[job + 1] = firstTask[job] + problem.routeRule().stepCount(job);
        }
        tasks = firstTask[jobs];
        size = new double[jobs];
        mostLots = new int[jobs];
        jobOf = new int[tasks];
        stageOf = new Stage[tasks];
        byStage = new int[tasks];
        findStages();
        int placed = 0;
        for (Stage stage : stages) {
            placed += stage.count;
            stage.first = placed;
        }
        for (int task = tasks - 1; task >= 0; task--) {
            byStage[--stageOf[task].first] = task;
        }
    }

    OpenTime hours(Calendar calendar) {
        OpenTime known = hours.get(calendar);
        if (known == null) {
            known = new OpenTime(calendar);
            hours.put(calendar, known);
        }
        return known;
    }

    boolean hasCalendars() {
        return hours.keySet().stream().anyMatch(calendar -> !calendar.isAlwaysOpen());
    }

    int lastTask(int job) {
        return firstTask[job + 1] - 1;
    }

    /** No more than the ticks that the task, or the largest of its lots, takes on an option. */
    long ticks(int task, int option) {
        int job = jobOf[task];
        return (long) Math.ceil(stageOf[task].ticks(option, size[job] / mostLots[job]));
    }

    private void findStages() {
        RouteRule routes = problem.routeRule();
        Set<String> namedJobs = new HashSet<>();
        Set<String> namedProducts = new HashSet<>();
        for (RouteStep row : problem.routes()) {
            namedJobs.add(row.job());
            namedProducts.add(row.product());
        }
        for (Need row : problem.needs()) {
            namedJobs.add(row.job());
            namedProducts.add(row.product());
        }
        boolean hasResources = problem.resourceRule().isUsed();
        Function<Calendar, OpenTime> toHours = this::hours;
        Map<Object, Integer> firstOfKind = new HashMap<>();
        for (int j = 0; j < jobs; j++) {
            Job job = problem.jobs().get(j);
            Integer alike = namedJobs.contains(job.id())
                    ? null
                    : firstOfKind.putIfAbsent(
                            Arrays.asList(
                                    routes.hasRoute(j)
                                            ? null
                                            : problem.durationRule().family(j),
                                    namedProducts.contains(job.product()) ? job.product() : null,
                                    problem.resourceRule().ownResource(j)),
                            j);
            double quantity = job.quantity() == null ? 0 : job.quantity().doubleValue();
            size[j] = routes.hasRoute(j) ? quantity : problem.durationRule().size(j);
            for (int step = 0; step < routes.stepCount(j); step++) {
                Stage stage = alike == null
                        ? new Stage(problem, j, step, hasResources, toHours)
                        : stageOf[firstTask[alike] + step];
                if (stage.count++ == 0) {
                    stages.add(stage);
                }
                stage.totalSize += size[j];
                stageOf[firstTask[j] + step] = stage;
                jobOf[firstTask[j] + step] = j;
            }
            double lots = job.minLot() == null
                    ? 1
                    : Math.floor(quantity / Math.ceil(job.minLot().doubleValue()));
            mostLots[j] = (int) Math.max(1, Math.min(lots, stageOf[firstTask[j]].machines.length));
        }
    }
}
