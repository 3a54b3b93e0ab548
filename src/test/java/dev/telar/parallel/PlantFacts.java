package dev.telar.parallel;

import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ResourceRule;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.SetupRule;
import dev.telar.parallel.model.TaskNeeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A coupled problem's rules as lines of text, whichever tables gave them. A job reads "A: Saw 10 > S1 30 or S2 15",
 * with each step's machines and times. Setups, precedences and calendars follow where there are any.
 */
public record PlantFacts(ParallelProblem problem) {

    private static final long DAY = 86_400;

    public static List<String> of(ParallelProblem problem) {
        PlantFacts plant = new PlantFacts(problem);
        List<String> facts = new ArrayList<>();
        IntStream.range(0, problem.jobs().size()).mapToObj(plant::route).forEach(facts::add);
        problem.precedences()
                .forEach(row ->
                        facts.add(row.after() + " waits " + plant.time(row.waiting()) + " after " + row.before()));
        for (int k = 0; k < problem.machines().size(); k++) {
            plant.addSetups(k, facts);
            plant.addHours(problem.machines().get(k).id(), problem.calendar(k), facts);
        }
        ResourceRule resources = problem.resourceRule();
        resources.ids().stream()
                .sorted()
                .forEach(id -> plant.addHours(id, resources.calendar(resources.index(id)), facts));
        return facts;
    }

    private String route(int job) {
        RouteRule routes = problem.routeRule();
        return problem.jobs().get(job).id() + ": "
                + IntStream.range(0, routes.stepCount(job))
                        .mapToObj(step -> Arrays.stream(routes.machines(job, step))
                                .mapToObj(k -> task(job, step, k))
                                .collect(Collectors.joining(" or ")))
                        .collect(Collectors.joining(" > "));
    }

    private String task(int job, int step, int machine) {
        RouteRule routes = problem.routeRule();
        ResourceRule resources = problem.resourceRule();
        StringBuilder text = new StringBuilder(
                problem.machines().get(machine).id() + " " + time(routes.ticks(job, step, machine, null)));
        if (routes.waiting(job, step, machine) > 0) {
            text.append(" after ").append(time(routes.waiting(job, step, machine)));
        }
        for (Need.Use use : Need.Use.values()) {
            for (TaskNeeds.Amount held : resources.needs(job, step, machine).of(use)) {
                text.append(" [%s %s/%s %s]"
                        .formatted(
                                use.key(),
                                ResourceRule.amount(resources
                                                .needs(job, step, machine)
                                                .amountOf(held.resource(), use))
                                        .toPlainString(),
                                ResourceRule.amount(resources.capacity(held.resource()))
                                        .toPlainString(),
                                resources.ids().get(held.resource())));
            }
        }
        return text.toString();
    }

    private void addSetups(int machine, List<String> facts) {
        SetupRule setups = problem.setupRule();
        for (Job from : problem.jobs()) {
            for (Job to : problem.jobs()) {
                String change = from.id() + " to " + to.id() + " on "
                        + problem.machines().get(machine).id() + ": ";
                long ticks = setups.ticks(machine, setups.family(from), setups.family(to));
                if (setups.isForbidden(machine, setups.family(from), setups.family(to))) {
                    facts.add(change + "forbidden");
                } else if (ticks > 0) {
                    facts.add(change + time(ticks));
                }
            }
        }
    }

    private void addHours(String id, Calendar calendar, List<String> facts) {
        if (!calendar.isAlwaysOpen()) {
            facts.add(id + " works "
                    + LongStream.range(0, 7)
                            .mapToObj(day -> time(calendar.worked(day * DAY, (day + 1) * DAY)))
                            .toList());
        }
    }

    private String time(long ticks) {
        return problem.timeline().units(ticks).stripTrailingZeros().toPlainString();
    }
}
