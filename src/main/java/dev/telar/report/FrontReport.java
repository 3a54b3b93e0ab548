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

    /** The points on the lower convex hull. Each is the best plan for some weighting of the two terms. */
    private final Set<Integer> supported;

    public FrontReport(Front front) {
        this.front = front;

        supported = lowerHull();
    }

    public String text() {
        if (!isValid()) {
            return Findings.ofFailedSearch(front.points().get(0));
        }
        return verdict() + "\n\n" + TextTable.of(table());
    }

    public Page page() {

        List<List<Object>> points = IntStream.range(0, front.points().size())
                .mapToObj(i -> List.<Object>of(first(i), second(i), "Plan " + (i + 1), supported.contains(i)))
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
                .table("The plans", "", table());
    }

    private boolean isValid() {
        return front.points().stream().allMatch(point -> point.verdict().valid());
    }

    private String verdict() {
        if (!isValid()) {
            return Findings.noValidPlan(front.points().get(0)) + " The plan shown cannot be run as it is.";
        }
        String plans = Words.count(front.found(), "plan");
        String what = front.exact()
                ? "The whole Pareto front of " + front.first() + " and " + front.second() + " has " + plans
                : "The best trade-off found between " + front.first() + " and " + front.second() + " has " + plans;
        return what
                + (front.found() > front.points().size()
                        ? ", of which --points keeps " + front.points().size() + "."
                        : ".");
    }

    private OutputTable table() {
        String rate = front.second() + " saved per " + front.first();
        OutputTable table =
                OutputTable.of("plans", "Plan", front.first(), front.second(), rate, "Best for some weights");
        for (int i = 0; i < front.points().size(); i++) {
            Object saved =
                    i == 0 ? "" : Timeline.ratio(second(i - 1).subtract(second(i)), first(i).subtract(first(i - 1)));
            table.add(i + 1, first(i), second(i), saved, supported.contains(i) ? "yes" : "no");
        }
        return table;
    }

    /** Finds the lower convex hull by Andrew's monotone chain algorithm. Points on an edge of the hull are kept. */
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

    /** Whether a point lies strictly above the line through two others, by the sign of their cross product. */
    private boolean isAbove(int point, int from, int to) {
        BigDecimal rise =
                second(point).subtract(second(from)).multiply(first(to).subtract(first(from)));
        BigDecimal lineRise =
                second(to).subtract(second(from)).multiply(first(point).subtract(first(from)));
        return rise.compareTo(lineRise) > 0;
    }

    private BigDecimal first(int point) {
        return front.points().get(point).verdict().metric(front.first());
    }

    private BigDecimal second(int point) {
        return front.points().get(point).verdict().metric(front.second());
    }
}
