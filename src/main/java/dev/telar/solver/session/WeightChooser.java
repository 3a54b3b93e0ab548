package dev.telar.solver.session;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses weights for a {@link Tradeoff}, as Aneja and Nair (1979) do: each term alone, and then the normal of the
 * widest gap between the points so far that has not been tried.
 */
final class WeightChooser {

    /** The smaller is 1 or 0, and the larger has two digits, which keeps costs small. */
    record Weights(BigDecimal first, BigDecimal second) {}

    private record Point(double first, double second) {}

    private static final double MAX_RATIO = 1e6;

    private final List<Point> points = new ArrayList<>();
    private final Set<Weights> tried = new HashSet<>();

    void add(double first, double second) {
        points.add(new Point(first, second));
    }

    Optional<Weights> next() {
        List<Point> sorted =
                points.stream().sorted(Comparator.comparingDouble(Point::first)).toList();
        Stream<Weights> normals = IntStream.range(1, sorted.size())
                .mapToObj(i -> new Point(
                        sorted.get(i).first() - sorted.get(i - 1).first(),
                        sorted.get(i - 1).second() - sorted.get(i).second()))
                .filter(gap -> gap.first() > 0 && gap.second() > 0)
                .sorted(Comparator.comparingDouble(gap -> -gap.first() * gap.second()))
                .map(gap -> new Weights(ratio(gap.second() / gap.first()), ratio(gap.first() / gap.second())));
        Stream<Weights> ends =
                Stream.of(new Weights(BigDecimal.ONE, BigDecimal.ZERO), new Weights(BigDecimal.ZERO, BigDecimal.ONE));
        Optional<Weights> next = Stream.concat(ends, normals)
                .filter(weights -> !tried.contains(weights))
                .findFirst();
        next.ifPresent(tried::add);
        return next;
    }

    private static BigDecimal ratio(double value) {
        return BigDecimal.valueOf(Math.max(1, Math.min(MAX_RATIO, value))).round(new MathContext(2));
    }
}
