package dev.telar.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Pareto simulated annealing, after Czyzak and Jaszkiewicz (1998). A walk starts from a random plan of the archive, and
 * offers the archive every plan that it visits. It minimises the augmented Chebyshev function
 *
 * <pre>max(x, y) + 0.05 (x + y)</pre>
 *
 * <p>where x and y are the amounts by which the two costs exceed a target, each divided by that cost's range between
 * the starting plan's neighbours. The target is a random point on the line through those neighbours. Unlike a weighted
 * sum, this function can reach the points in non-convex parts of the front. The temperature falls linearly to 0.
 */
public final class ParetoWalk {

    /** The current plan of a walk, with its random moves and its two costs. */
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
    /** The weight of x + y in the function. */
    private static final double AUGMENTATION = 0.05;

    private ParetoWalk() {}

    /** Runs one walk. The archive must not be empty. */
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
