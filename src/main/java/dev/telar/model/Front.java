package dev.telar.model;

import java.util.List;

/**
 * Plans that trade one objective term against another: none of them is better than another in both.
 *
 * @param points by rising first term. Each one's objective and bound are those of the problem's own objective. If no
 *     plan was found that keeps every rule, the only point is the best that does not
 * @param found how many points the search found, of which these are an even choice
 * @param exact whether those are proven to be the whole Pareto front
 */
public record Front(String first, String second, List<Result> points, int found, boolean exact) {

    public Front {
        points = List.copyOf(points);
    }

    public Problem problem() {
        return points.get(0).plan().problem();
    }
}
