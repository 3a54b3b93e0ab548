package dev.telar.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Pareto simulated annealing (after Czyzak and Jaszkiewicz 1998). Each short walk starts from a plan of the archive and
 * cools toward a random point between that plan's neighbours. It steers by the larger of the two distances, and not by
 * a weighted sum, so it also reaches the points that no weighting does. Every plan on the way is offered to the
 * archive.
 */
public final class ParetoWalk {

    /** A plan that changes at random. */
    public interface Walker<T> {

        void load(T plan);

        /** Makes a random change. */
        void change(RandomGenerator random);

        /** Takes the last change back. */
        void undo();

        long first();

        long second();

        T snapshot();
    }

    private static final int MOVES = 2_000;
    /** The sum of the two distances counts this much beside the larger. */
    private static final double AUGMENTATION = 0.05;

    private ParetoWalk() {}

    /** One walk. The archive must not be empty. */
    public static <T> void walk(Archive<T> archive, Walker<T> walker, RandomGenerator random, BooleanSupplier stop) {
        List<Archive.Point<T>> points = archive.points();
        int at = random.nextInt(points.size());
        Archive.Point<T> left = points.get(Math.max(0, at - 1));
        Archive.Point<T> right = points.get(Math.min(points.size() - 1, at + 1));
        double width = range(left.first(), right.first(), points.size());
        double height = range(right.second(), left.second(), points.size());
        double share = random.nextDouble(-0.5, 1.5);
        DoubleSupplier distance = () -> {
            double x = (double) (walker.first() - left.first()) / width - share;
            double y = (double) (walker.second() - right.second()) / height - (1 - share);
            return Math.max(x, y) + AUGMENTATION * (x + y);
        };
        Supplier<T> snapshot = walker::snapshot;
        walker.load(points.get(at).plan());
        double current = distance.getAsDouble();
        double startTemperature = StrictMath.pow(10, random.nextDouble(-2.5, 0.5));
        for (int moves = MOVES; moves > 0 && (moves % 64 != 0 || !stop.getAsBoolean()); moves--) {
            walker.change(random);
            archive.offer(walker.first(), walker.second(), snapshot);
            double next = distance.getAsDouble();
            if (next <= current + startTemperature * moves / MOVES * random.nextExponential()) {
                current = next;
            } else {
                walker.undo();
            }
        }
    }

    /** The scale of one cost: its range between the neighbours, or 1% of its value if the archive has one point. */
    private static double range(long low, long high, int points) {
        return Math.max(1, points > 1 ? (double) (high - low) : 0.01 * Math.abs((double) low));
    }
}
