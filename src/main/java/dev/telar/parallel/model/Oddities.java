package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Data that is allowed, but more often a slip than meant. Each kind draws one warning at most. */
final class Oddities {

    private static final BigDecimal SUSPECT_EFFICIENCY = BigDecimal.TEN;

    private static final long TEN_YEARS = 3_652 * 86_400L;

    private Oddities() {}

    static List<String> of(ParallelProblem problem) {
        return Stream.of(
                        missingSetup(problem),
                        percentages(problem),
                        noDueDates(problem),
                        strayProduct(problem),
                        MisspeltProducts.inSetups(problem),
                        MisspeltProducts.inEfficiencies(problem),
                        unusableMachine(problem),
                        ancientDue(problem),
                        closedForGood(problem))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> missingSetup(ParallelProblem problem) {
        if (problem.setups().isEmpty() || problem.setupRule().coversEveryPair()) {
            return Optional.empty();
        }
        SetupRule rule = problem.setupRule();
        int[] productOf = problem.jobs().stream()
                .mapToInt(job -> rule.number(job.product()))
                .toArray();
        for (int k = 0; k < problem.machines().size(); k++) {
            int machine = k;
            BitSet made = new BitSet();
            IntStream.range(0, productOf.length)
                    .filter(job -> problem.durationRule().canRun(job, machine))
                    .forEach(job -> made.set(productOf[job]));
            int[] targets =
                    made.stream().filter(to -> !rule.coversAllTo(machine, to)).toArray();
            String initial = problem.machines().get(k).initialProduct();
            if (initial != null) {
                made.set(rule.number(initial));
            }
            for (int from :
                    made.stream().filter(p -> !rule.coversAllFrom(machine, p)).toArray()) {
                for (int to : targets) {
                    if (from != to && !rule.hasRow(machine, from, to)) {
                        return Optional.of("setups leaves out some pairs of products, such as " + quote(rule.name(from))
                                + " to " + quote(rule.name(to)) + " on "
                                + quote(problem.machines().get(k).id())
                                + ". They take no setup. A row from * to * would cover them.");
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> unusableMachine(ParallelProblem problem) {
        Set<String> listed = new HashSet<>();
        problem.efficiencies().forEach(row -> listed.add(row.machine()));
        problem.durations().forEach(row -> listed.add(row.machine()));
        return problem.machines().stream()
                .filter(machine -> !problem.efficiencies().isEmpty() && !listed.contains(machine.id()))
                .findFirst()
                .map(machine -> quote(machine.id())
                        + " has no row in efficiencies, so it can make nothing. Add one for each of its products.");
    }

    private static Optional<String> ancientDue(ParallelProblem problem) {
        return problem.jobs().stream()
                .filter(job -> problem.timeline().isDated() && job.due() != null && job.due() < -TEN_YEARS)
                .findFirst()
                .map(job -> "job " + quote(job.id()) + " is due over ten years before the start. Check the year.");
    }

    private static Optional<String> closedForGood(ParallelProblem problem) {
        int[] open = IntStream.range(0, problem.machines().size())
                .filter(k ->
                        !problem.timeline().isDated() || problem.calendar(k).lastStopEnd() < TEN_YEARS)
                .toArray();
        return IntStream.range(
                        0,
                        open.length == problem.machines().size()
                                ? 0
                                : problem.jobs().size())
                .filter(job -> Arrays.stream(open)
                        .noneMatch(k -> problem.durationRule().canRun(job, k)))
                .mapToObj(job -> "every machine that can make job "
                        + quote(problem.jobs().get(job).id())
                        + " has downtime that ends over ten years after the start.")
                .findFirst();
    }

    private static Optional<String> percentages(ParallelProblem problem) {
        return problem.efficiencies().stream()
                .filter(row -> row.efficiency().compareTo(SUSPECT_EFFICIENCY) >= 0)
                .findFirst()
                .map(row -> "the efficiency of " + quote(row.machine()) + " for " + quote(row.product()) + " is "
                        + row.efficiency().toPlainString() + ", where 1 means 100%. Write 80% as 0.8.");
    }

    private static Optional<String> noDueDates(ParallelProblem problem) {
        return problem.objective().weights().keySet().stream()
                .filter(term -> term.needsDueDates()
                        && !problem.hasDueDates()
                        && !problem.jobs().isEmpty())
                .findFirst()
                .map(term -> "no job has a due date, so " + term.key() + " is 0 in every plan.");
    }

    private static Optional<String> strayProduct(ParallelProblem problem) {
        Set<String> known = new HashSet<>();
        problem.jobs().forEach(job -> known.add(job.product()));
        problem.products().forEach(product -> known.add(product.id()));
        if (problem.machines().stream().anyMatch(machine -> machine.initialProduct() != null)) {
            problem.setups().forEach(setup -> known.add(setup.from()));
        }
        return problem.machines().stream()
                .filter(machine -> machine.initialProduct() != null && !known.contains(machine.initialProduct()))
                .findFirst()
                .map(machine -> quote(machine.id()) + " starts in "
                        + quote(Objects.requireNonNull(machine.initialProduct()))
                        + ", which no job, product or setup names. Check its spelling.");
    }
}
