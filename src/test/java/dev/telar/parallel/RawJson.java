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
                        "job step machine quantity setupStart setupEnd start end remount",
                        task.job(),
                        task.step(),
                        task.machine(),
                        task.quantity(),
                        json.instant(task.setupStart()),
                        json.instant(task.setupEnd()),
                        json.instant(task.start()),
                        json.instant(task.end()),
                        task.remount()));
        return json.text();
    }

    private void settings(ParallelProblem problem) {
        Map<String, Object> weights = new LinkedHashMap<>();
        problem.objective().weights().forEach((term, weight) -> weights.put(term.key(), weight));
        document.putAll(row(
                "formatVersion timeUnit start objective setupBeforeRelease",
                2,
                timeline.unit().key(),
                timeline.isDated() ? instant(0L) : null,
                weights,
                problem.setupBeforeRelease()));
    }

    private void shop(ParallelProblem problem) {
        add(
                "machines",
                problem.machines(),
                machine -> row(
                        "id group speed availableFrom initialProduct",
                        machine.id(),
                        machine.group(),
                        machine.speed(),
                        instant(machine.availableFrom()),
                        machine.initialProduct()));
        add(
                "jobs",
                problem.jobs(),
                job -> row(
                        "id product duration quantity release due weight machine position minLot resource",
                        job.id(),
                        job.product(),
                        job.duration(),
                        job.quantity(),
                        instant(job.release()),
                        instant(job.due()),
                        job.weight(),
                        job.machine(),
                        job.position(),
                        job.minLot(),
                        job.resource()));
        add(
                "products",
                problem.products(),
                each -> row("id unitTime resource", each.id(), each.unitTime(), each.resource()));
        add(
                "durations",
                problem.durations(),
                each -> row("job machine duration", each.job(), each.machine(), each.duration()));
        add(
                "setups",
                problem.setups(),
                setup -> row(
                        "machine from to duration",
                        setup.machine(),
                        setup.from(),
                        setup.to(),
                        setup.isForbidden() ? "forbidden" : timeline.units(setup.duration())));
        add("shifts", problem.shifts(), each -> shift(each, null));
        add("downtime", problem.downtime(), each -> stop(each, null));
    }

    private void couplings(ParallelProblem problem) {
        add(
                "routes",
                problem.routes(),
                step -> row(
                        "job product step machine duration unitTime wait",
                        step.job(),
                        step.product(),
                        step.step(),
                        step.machine(),
                        step.duration(),
                        step.unitTime(),
                        timeline.units(step.waiting())));
        add(
                "precedences",
                problem.precedences(),
                each -> row("before after wait", each.before(), each.after(), timeline.units(each.waiting())));
        add("resources", problem.resources(), each -> row("id capacity", each.id(), each.capacity()));
        add(
                "needs",
                problem.needs(),
                need -> row(
                        "resource job product step machine amount use",
                        need.resource(),
                        need.job(),
                        need.product(),
                        need.step(),
                        need.machine(),
                        need.amount(),
                        need.use().key()));
        add("shifts", problem.resourceShifts(), each -> shift(each.row(), each.resource()));
        add("downtime", problem.resourceDowntime(), each -> stop(each.row(), each.resource()));
    }

    private static Map<String, Object> shift(Shift shift, String resource) {
        String days = shift.days().stream()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .collect(Collectors.joining(","));
        return row(
                "machine resource days from to",
                shift.machine(),
                resource,
                days,
                shift.from().toString(),
                shift.to().toString());
    }

    private Map<String, Object> stop(Downtime stop, String resource) {
        return row("machine resource from to", stop.machine(), resource, instant(stop.from()), instant(stop.to()));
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

    /** The columns are separated by spaces. A null cell leaves its column out. */
    private static Map<String, Object> row(String columns, Object... cells) {
        Map<String, Object> row = new LinkedHashMap<>();
        String[] names = columns.split(" ");
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] != null) {
                row.put(names[i], cells[i]);
            }
        }
        return row;
    }

    private String text() {
        document.putAll(tables);
        return new ObjectMapper().valueToTree(document).toString();
    }
}
