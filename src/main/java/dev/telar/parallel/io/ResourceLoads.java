package dev.telar.parallel.io;

import static dev.telar.report.Words.count;
import static dev.telar.report.Words.number;
import static dev.telar.report.Words.percent;

import dev.telar.model.Decimals;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Delay;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.Occupancy;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ResourceRule;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.TaskNeeds;
import dev.telar.report.Page;
import dev.telar.report.Summary;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The load of a plan's molds, crews and other resources, for the summary, the page and the workbook. */
final class ResourceLoads {

    private static final int MAX_IN_SUMMARY = 5;
    private static final int LEADING_CREWS = 3;
    private static final int MAX_BARS = 30;

    /** The highest first. */
    private final List<Occupancy.Load> ranked;

    private final ResourceRule rule;
    private final Timeline timeline;
    private final Occupancy occupancy;

    /** By resource: how many late orders have it as their cause. */
    private final Map<String, Long> late;

    ResourceLoads(ParallelProblem problem, Occupancy occupancy, List<Delay> delays) {
        this.occupancy = occupancy;
        rule = problem.resourceRule();
        timeline = problem.timeline();
        ranked = rule.isUsed() ? occupancy.loads() : List.of();
        late = delays.stream()
                .filter(delay -> delay.cause() == Delay.Cause.MOLD || delay.cause() == Delay.Cause.CREW)
                .collect(Collectors.groupingBy(
                        delay -> String.valueOf(delay.waitedFor()), TreeMap::new, Collectors.counting()));
    }

    boolean isEmpty() {
        return ranked.isEmpty();
    }

    /**
     * The busiest few that are never mounted, which hundreds of molds would otherwise hide, and then the rest by load.
     */
    List<Occupancy.Load> crewsFirst() {
        Stream<Occupancy.Load> crews = ranked.stream()
                .filter(load -> load.peak() > 0
                        && occupancy.holds(load.resource()).stream().noneMatch(hold -> hold.use() == Need.Use.MOUNTED))
                .limit(LEADING_CREWS);
        return Stream.concat(crews, ranked.stream()).distinct().toList();
    }

    void addTo(Summary summary) {
        if (!isEmpty()) {
            List<Occupancy.Load> loads = crewsFirst();
            int more = ranked.size() - MAX_IN_SUMMARY;
            summary.line(
                    "Resource load",
                    loads.stream()
                            .limit(MAX_IN_SUMMARY)
                            .map(load -> name(load) + " " + percent(load.share()))
                            .collect(Collectors.joining(", ")),
                    more > 0
                            ? number(more) + " more, at "
                                    + percent(loads.get(MAX_IN_SUMMARY).share()) + " or less"
                            : null);
        }
        if (!late.isEmpty()) {
            int more = late.size() - MAX_IN_SUMMARY;
            summary.line(
                    "Waited for",
                    late.entrySet().stream()
                            .sorted(Comparator.comparingLong(resource -> -resource.getValue()))
                            .limit(MAX_IN_SUMMARY)
                            .map(resource -> resource.getKey() + " (" + count(resource.getValue(), "late job") + ")")
                            .collect(Collectors.joining(", ", "", more > 0 ? " and " + number(more) + " more" : "")));
        }
    }

    void addTo(Page page) {
        if (isEmpty()) {
            return;
        }
        List<Page.Bar> bars = ranked.stream()
                .limit(MAX_BARS)
                .map(load -> new Page.Bar(
                        name(load),
                        List.of(load.shareOf(load.work()), load.shareOf(load.setups()), load.shareOf(load.idle())),
                        percent(load.share()) + ", " + count(orders(load), "order")))
                .toList();
        page.bars(
                "Load by resource",
                "Shares of each resource's capacity, in the hours that it and its machines work"
                        + " until the last order ends."
                        + (ranked.size() > MAX_BARS
                                ? " These are the busiest " + MAX_BARS + " of " + number(ranked.size()) + "."
                                : ""),
                List.of("Work", "Setups", "Mounted and idle"),
                bars);
        page.table(
                "Resources",
                "Times are multiplied by the amount that is held. A late order counts where it waited longest.",
                sheet());
    }

    OutputTable sheet() {
        Unit unit = timeline.isDated() ? Unit.HOURS : timeline.unit();
        String in = " (" + unit.key() + ")";
        OutputTable sheet = OutputTable.of(
                "resource load",
                "Resource",
                "Capacity",
                "Most in use",
                "Load (%)",
                "Orders",
                "Late waiting for it",
                "Work" + in,
                "Setups" + in,
                "Mounted and idle" + in);
        for (Occupancy.Load load : ranked) {
            sheet.add(
                    name(load),
                    ResourceRule.amount(rule.capacity(load.resource())),
                    ResourceRule.amount(load.peak()),
                    Decimals.trimmed(
                            BigDecimal.valueOf(load.share()).movePointRight(2).setScale(1, RoundingMode.HALF_UP)),
                    orders(load),
                    late.getOrDefault(name(load), 0L),
                    timeline.in(unit, load.work()),
                    timeline.in(unit, load.setups()),
                    timeline.in(unit, load.idle()));
        }
        return sheet;
    }

    /**
     * What a task has mounted, and what it uses for its setup or its run, as in "K1, 2 x operators"; null if nothing.
     */
    @Nullable
    String needed(Task task, Need.Use use) {
        TaskNeeds needs = occupancy.needs(task);
        String all = Stream.concat(needs.mounted().stream(), needs.of(use).stream())
                .map(each -> {
                    String amount = ResourceRule.amount(each.millionths()).toPlainString();
                    return (amount.equals("1") ? "" : amount + " x ")
                            + rule.ids().get(each.resource());
                })
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? null : all;
    }

    private String name(Occupancy.Load load) {
        return rule.ids().get(load.resource());
    }

    private long orders(Occupancy.Load load) {
        return occupancy.holds(load.resource()).stream()
                .map(hold -> hold.task().job())
                .distinct()
                .count();
    }
}
