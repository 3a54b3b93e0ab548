package dev.telar.report;

import static dev.telar.report.Words.number;

import dev.telar.model.Front;
import dev.telar.model.Timeline;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A trade-off as a table for the terminal, and as a page with its curve. */
public final class FrontReport {

    private final Front front;
    private final List<String> header;
    private final Set<Integer> hull;

    public FrontReport(Front front) {
        this.front = front;
        header = List.of(
                "Plan",
                front.first(),
                front.second(),
                front.second() + " saved per " + front.first(),
                "Best for some weights");
        hull = lowerHull();
    }

    public String text() {
        List<List<String>> rows = new ArrayList<>(List.of(header));
        rows().forEach(row -> rows.add(row.stream()
                .map(cell -> cell instanceof Number value ? number(value) : cell.toString())
                .toList()));
        return verdict() + "\n\n" + TextTable.of(rows);
    }

    public Page page() {
        OutputTable table = OutputTable.of("plans", header.toArray(String[]::new));
        rows().forEach(row -> table.add(row.toArray()));
        List<List<Object>> points = IntStream.range(0, front.points().size())
                .mapToObj(i -> List.<Object>of(first(i), second(i), "Plan " + (i + 1), isSupported(i)))
                .toList();
        int last = front.points().size() - 1;
        return new Page(front.problem().name().orElse("Trade-off"), verdict())
                .figure("Plans", number(last + 1), front.exact() ? "proven" : "not proven")
                .figure("Least " + front.first(), number(first(0)), "with " + front.second() + " " + number(second(0)))
                .figure(
                        "Least " + front.second(),
                        number(second(last)),
                        "with " + front.first() + " " + number(first(last)))
                .curve(
                        "The curve",
                        "Lower and further left is better. No weighting of the two terms would choose a hollow point.",
                        front.first(),
                        front.second(),
                        points)
                .table("The plans", "", table);
    }

    private String verdict() {
        String plans = Words.count(front.found(), "plan");
        String what = front.exact()
                ? "The whole Pareto front of " + front.first() + " and " + front.second() + " has " + plans
                : "The best trade-off found between " + front.first() + " and " + front.second() + " has " + plans;
        return what
                + (front.found() > front.points().size()
                        ? ", of which --points keeps " + front.points().size() + "."
                        : ".");
    }

    private List<List<Object>> rows() {
        return IntStream.range(0, front.points().size())
                .mapToObj(i -> List.<Object>of(
                        i + 1,
                        first(i),
                        second(i),
                        i == 0
                                ? ""
                                : Timeline.ratio(second(i - 1).subtract(second(i)), first(i).subtract(first(i - 1))),
                        isSupported(i) ? "yes" : "no"))
                .toList();
    }

    /** Whether the point is on the lower hull: above no line between an earlier point and a later one. */
    private boolean isSupported(int i) {
        return hull.contains(i);
    }

    /** Andrew's monotone chain, keeping points that lie on an edge. */
    private Set<Integer> lowerHull() {
        List<Integer> chain = new ArrayList<>();
        for (int point = 0; point < front.points().size(); point++) {
            while (chain.size() > 1 && isAbove(chain.get(chain.size() - 1), chain.get(chain.size() - 2), point)) {
                chain.remove(chain.size() - 1);
            }
            chain.add(point);
        }
        return Set.copyOf(chain);
    }

    private boolean isAbove(int point, int from, int to) {
        BigDecimal own = second(point).subtract(second(from)).multiply(first(to).subtract(first(from)));
        return own.compareTo(
                        second(to).subtract(second(from)).multiply(first(point).subtract(first(from))))
                > 0;
    }

    private BigDecimal first(int point) {
        return front.points().get(point).verdict().metric(front.first());
    }

    private BigDecimal second(int point) {
        return front.points().get(point).verdict().metric(front.second());
    }
}
