package dev.telar.parallel;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.telar.model.Timeline;
import dev.telar.parallel.model.Downtime;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Shift;
import java.math.BigDecimal;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the tables that {@link TinyCoupledProblems} draws, and plans for them, as JSON for a judge outside Telar. */
public final class RawJson {

    private final Timeline timeline;
    private final Map<String, Object> document = new LinkedHashMap<>();
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    private RawJson(ParallelProblem problem) {
        timeline = problem.timeline();
        document.put("type", ParallelProblem.TYPE);
    }

    public static String of(ParallelProblem problem) {
        RawJson json = new RawJson(problem);
        json.settings(problem);
        json.shop(problem);
        json.couplings(problem);
        return json.text();
    }

    /** The plan's tasks, with the objective that is claimed for them. */
    public static String of(ParallelPlan plan, BigDecimal objective) {
        RawJson json = new RawJson(plan.problem());
        json.document.put("objective", objective);
        json.add(
                "tasks",
                plan.tasks(),
                task -> row(
                        "job",
                        task.job(),
                        "step",
                        task.step(),
                        "machine",
                        task.machine(),
                        "quantity",
                        task.quantity(),
                        "setupStart",
                        json.instant(task.setupStart()),
                        "setupEnd",
                        json.instant(task.setupEnd()),
                        "start",
                        json.instant(task.start()),
                        "end",
                        json.instant(task.end()),
                        "remount",
                        task.remount()));
        return json.text();
    }

    private void settings(ParallelProblem problem) {
        Map<String, Object> weights = new LinkedHashMap<>();
        problem.objective().weights().forEach((term, weight) -> weights.put(term.key(), weight));
        document.putAll(row(
                "formatVersion",
                2,
                "timeUnit",
                timeline.unit().key(),
                "start",
                timeline.isDated() ? instant(0L) : null,
                "objective",
                weights,
                "setupBeforeRelease",
                problem.setupBeforeRelease()));
    }

    private void shop(ParallelProblem problem) {
        add(
                "machines",
                problem.machines(),
                machine -> row(
                        "id",
                        machine.id(),
                        "group",
                        machine.group(),
                        "speed",
                        machine.speed(),
                        "availableFrom",
                        instant(machine.availableFrom()),
                        "initialProduct",
                        machine.initialProduct()));
        add(
                "jobs",
                problem.jobs(),
                job -> row(
                        "id",
                        job.id(),
                        "product",
                        job.product(),
                        "duration",
                        job.duration(),
                        "quantity",
                        job.quantity(),
                        "release",
                        instant(job.release()),
                        "due",
                        instant(job.due()),
                        "weight",
                        job.weight(),
                        "machine",
                        job.machine(),
                        "position",
                        job.position(),
                        "minLot",
                        job.minLot(),
                        "resource",
                        job.resource()));
        add(
                "products",
                problem.products(),
                each -> row("id", each.id(), "unitTime", each.unitTime(), "resource", each.resource()));
        add(
                "durations",
                problem.durations(),
                each -> row("job", each.job(), "machine", each.machine(), "duration", each.duration()));
        add(
                "setups",
                problem.setups(),
                setup -> row(
                        "machine",
                        setup.machine(),
                        "from",
                        setup.from(),
                        "to",
                        setup.to(),
                        "duration",
                        setup.isForbidden() ? "forbidden" : timeline.units(setup.duration())));
        add("shifts", problem.shifts(), each -> shift(each, null));
        add("downtime", problem.downtime(), each -> stop(each, null));
    }

    private void couplings(ParallelProblem problem) {
        add(
                "routes",
                problem.routes(),
                step -> row(
                        "job",
                        step.job(),
                        "product",
                        step.product(),
                        "step",
                        step.step(),
                        "machine",
                        step.machine(),
                        "duration",
                        step.duration(),
                        "unitTime",
                        step.unitTime(),
                        "wait",
                        timeline.units(step.waiting())));
        add(
                "precedences",
                problem.precedences(),
                each -> row("before", each.before(), "after", each.after(), "wait", timeline.units(each.waiting())));
        add("resources", problem.resources(), each -> row("id", each.id(), "capacity", each.capacity()));
        add(
                "needs",
                problem.needs(),
                need -> row(
                        "resource",
                        need.resource(),
                        "job",
                        need.job(),
                        "product",
                        need.product(),
                        "step",
                        need.step(),
                        "machine",
                        need.machine(),
                        "amount",
                        need.amount(),
                        "use",
                        need.use().key()));
        add("shifts", problem.resourceShifts(), each -> shift(each.row(), each.resource()));
        add("downtime", problem.resourceDowntime(), each -> stop(each.row(), each.resource()));
    }

    private static Map<String, Object> shift(Shift shift, String resource) {
        String days = shift.days().stream()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .collect(Collectors.joining(","));
        return row(
                "machine",
                shift.machine(),
                "resource",
                resource,
                "days",
                days,
                "from",
                shift.from().toString(),
                "to",
                shift.to().toString());
    }

    private Map<String, Object> stop(Downtime stop, String resource) {
        return row(
                "machine",
                stop.machine(),
                "resource",
                resource,
                "from",
                instant(stop.from()),
                "to",
                instant(stop.to()));
    }

    private Object instant(Long tick) {
        if (tick == null) {
            return null;
        }
        return timeline.isDated() ? timeline.format(tick) : timeline.units(tick);
    }

    private <T> void add(String table, List<T> rows, Function<T, Map<String, Object>> cells) {
        rows.forEach(each ->
                tables.computeIfAbsent(table, unseen -> new ArrayList<>()).add(cells.apply(each)));
    }

    /** Keys and values in turn. A null value leaves its key out. */
    private static Map<String, Object> row(Object... cells) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i += 2) {
            if (cells[i + 1] != null) {
                row.put((String) cells[i], cells[i + 1]);
            }
        }
        return row;
    }

    private String text() {
        document.putAll(tables);
        return new ObjectMapper().valueToTree(document).toString();
    }
}
