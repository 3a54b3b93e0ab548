package dev.telar.benchmark.report;

import dev.telar.benchmark.report.PairwiseComparison.Pair;
import dev.telar.benchmark.store.Outcome;
import dev.telar.benchmark.store.References;
import dev.telar.benchmark.store.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Computes what Timefold's report lacks: the gap of each run, and the paired comparison of two configs. */
final class Comparison {

    /**
     * A run's relative gaps. Let z be its objective, b the tightest bound that any run proved on its problem, and r the
     * best known objective, all signed so that less is better.
     *
     * @param toBound (z - b) / max(abs(z), abs(b))
     * @param toBest (z - r) / abs(r), or the sign of z if r is 0; negative if the run beats r, and empty if r is
     *     unknown
     */
    record Gaps(double toBound, OptionalDouble toBest) {}

    final Map<Trial, Outcome> outcomes;
    private final References references;
    private final Map<String, Double> bounds = new HashMap<>();

    Comparison(Map<Trial, Outcome> outcomes, References references) {
        this.outcomes = outcomes;
        this.references = references;
        outcomes.forEach((trial, outcome) -> bounds.merge(trial.problem(), outcome.signed(outcome.bound()), Math::max));
    }

    Outcome of(Trial trial) {
        return Objects.requireNonNull(outcomes.get(trial));
    }

    Gaps gaps(Trial trial) {
        Outcome outcome = of(trial);
        double objective = outcome.signedObjective();
        return new Gaps(
                new Pair(bounds.getOrDefault(trial.problem(), objective), objective).gain(),
                references.of(trial).stream()
                        .mapToDouble(outcome::signed)
                        .map(best -> best == 0 ? Math.signum(objective) : (objective - best) / Math.abs(best))
                        .findFirst());
    }

    Gaps meanGaps(List<Trial> trials) {
        List<Gaps> gaps = trials.stream().map(this::gaps).toList();
        return new Gaps(
                gaps.stream().collect(Collectors.averagingDouble(Gaps::toBound)),
                gaps.stream().flatMapToDouble(gap -> gap.toBest().stream()).average());
    }

    /** Groups the finished runs by a key, in the order of the run list. */
    <K> Map<K, List<Trial>> by(Function<Trial, K> key) {
        return outcomes.keySet().stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** Whether every config has a run on the same problems and repeats. */
    boolean isBalanced() {
        return by(Trial::config).values().stream()
                        .map(trials ->
                                trials.stream().map(Comparison::pairingKey).collect(Collectors.toSet()))
                        .distinct()
                        .count()
                <= 1;
    }

    /** Pairs each run of a config with the baseline's run on the same problem and repeat. */
    PairwiseComparison pairwise(String config, String baseline) {
        Map<String, List<Pair>> pairs = new LinkedHashMap<>();
        by(Comparison::pairingKey).forEach((key, rivals) -> {
            Map<String, Double> objectives = rivals.stream()
                    .collect(Collectors.toMap(
                            Trial::config, trial -> of(trial).signedObjective(), (first, later) -> first));
            Double own = objectives.get(config);
            Double base = objectives.get(baseline);
            if (own != null && base != null) {
                pairs.computeIfAbsent(key.getKey(), problem -> new ArrayList<>())
                        .add(new Pair(own, base));
            }
        });
        return PairwiseComparison.of(config, baseline, pairs.values());
    }

    private static Map.Entry<String, Integer> pairingKey(Trial trial) {
        return Map.entry(trial.problem(), trial.repeat());
    }
}
