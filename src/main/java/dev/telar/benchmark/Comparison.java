package dev.telar.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The figures that Timefold's report lacks: gaps, and each config against the first. */
final class Comparison {

    /**
     * One run's distances, as shares.
     *
     * @param toBound from the best bound of any run on its problem, as a share of the larger of the two
     * @param toBest from the best known objective, as a share of that; negative if the run is better
     */
    record Gaps(double toBound, OptionalDouble toBest) {}

    final Map<Trial, Outcome> outcomes;
    private final References references;
    private final Map<String, Double> bounds = new HashMap<>();

    Comparison(Map<Trial, Outcome> outcomes, References references) {
        this.outcomes = outcomes;
        this.references = references;
        outcomes.forEach((trial, outcome) -> bounds.merge(trial.problem(), outcome.asLoss(outcome.bound()), Math::max));
    }

    Outcome of(Trial trial) {
        return Objects.requireNonNull(outcomes.get(trial));
    }

    Gaps gaps(Trial trial) {
        Outcome outcome = of(trial);
        double loss = outcome.loss();
        return new Gaps(
                new PairwiseComparison.Pair(bounds.getOrDefault(trial.problem(), loss), loss).gain(),
                references.of(trial).stream()
                        .mapToDouble(outcome::asLoss)
                        .map(best -> best == 0 ? Math.signum(loss) : (loss - best) / Math.abs(best))
                        .findFirst());
    }

    Gaps meanGaps(List<Trial> trials) {
        List<Gaps> gaps = trials.stream().map(this::gaps).toList();
        return new Gaps(
                gaps.stream().collect(Collectors.averagingDouble(Gaps::toBound)),
                gaps.stream().flatMapToDouble(gap -> gap.toBest().stream()).average());
    }

    /** The finished runs, grouped by something of theirs in the grid's order. */
    <K> Map<K, List<Trial>> by(Function<Trial, K> key) {
        return outcomes.keySet().stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** Whether every config has a run on the same problems and repeats. */
    boolean isEven() {
        return by(Trial::config).values().stream()
                        .map(trials -> trials.stream()
                                .map(trial -> Map.entry(trial.problem(), trial.repeat()))
                                .collect(Collectors.toSet()))
                        .distinct()
                        .count()
                <= 1;
    }

    PairwiseComparison duel(String config, String baseline) {
        Map<String, List<PairwiseComparison.Pair>> pairs = new LinkedHashMap<>();
        by(trial -> Map.entry(trial.problem(), trial.repeat()))
                .forEach((key, rivals) -> lossOf(config, rivals)
                        .flatMap(own -> lossOf(baseline, rivals).map(base -> new PairwiseComparison.Pair(own, base)))
                        .ifPresent(pair -> pairs.computeIfAbsent(key.getKey(), problem -> new ArrayList<>())
                                .add(pair)));
        return PairwiseComparison.of(config, baseline, pairs.values());
    }

    private Optional<Double> lossOf(String config, List<Trial> rivals) {
        return rivals.stream()
                .filter(trial -> trial.config().equals(config))
                .findFirst()
                .map(trial -> of(trial).loss());
    }
}
