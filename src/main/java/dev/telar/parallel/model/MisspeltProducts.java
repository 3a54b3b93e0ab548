package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables may name products that no job has today, but hardly ones that are a slip away from a job's. */
final class MisspeltProducts {

    /** Each of these is held against every product. The others count only if they differ in case alone. */
    static final int MAX_COMPARED = 20;

    /** Shorter names, such as A and B, are all a slip apart. */
    static final int SHORTEST = 4;

    private MisspeltProducts() {}

    static Optional<String> inSetups(ParallelProblem problem) {
        return warning(
                problem,
                "setups",
                problem.setups().stream()
                        .filter(setup -> setup.attribute() == null)
                        .flatMap(setup -> Stream.of(setup.to(), Objects.requireNonNullElse(setup.from(), Setup.ANY))));
    }

    static Optional<String> inEfficiencies(ParallelProblem problem) {
        return warning(problem, "efficiencies", problem.efficiencies().stream().map(Efficiency::product));
    }

    static Optional<String> inMachines(ParallelProblem problem) {
        return warning(
                problem, "machines", problem.machines().stream().flatMap(machine -> machine.products().stream()));
    }

    static Optional<String> inRoutes(ParallelProblem problem) {
        return warning(
                problem,
                "routes",
                problem.routes().stream()
                        .filter(step -> step.job() == null)
                        .flatMap(step -> Stream.ofNullable(step.product())));
    }

    static Optional<String> inNeeds(ParallelProblem problem) {
        return warning(problem, "needs", problem.needs().stream().flatMap(need -> Stream.ofNullable(need.product())));
    }

    private static Optional<String> warning(ParallelProblem problem, String table, Stream<String> names) {
        Set<String> unused = names.collect(Collectors.toCollection(LinkedHashSet::new));
        unused.remove(Setup.ANY);
        problem.jobs().forEach(job -> unused.remove(job.product()));
        if (unused.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> byLowerCase = new LinkedHashMap<>();
        problem.jobs().forEach(job -> byLowerCase.put(job.product().toLowerCase(Locale.ROOT), job.product()));
        Set<String> declared = problem.products().stream().map(Product::id).collect(Collectors.toSet());
        int compared = 0;
        for (String name : unused) {
            Optional<String> meant = Optional.ofNullable(byLowerCase.get(name.toLowerCase(Locale.ROOT)));
            if (meant.isEmpty() && name.length() >= SHORTEST && !declared.contains(name) && compared++ < MAX_COMPARED) {
                meant = Names.nearest(
                        name,
                        byLowerCase.values().stream()
                                .filter(other -> digits(other).equals(digits(name)))
                                .toList());
            }
            if (meant.isPresent()) {
                return meant.map(right ->
                        table + " names " + quote(name) + ", which no job has. Did you mean " + quote(right) + "?");
            }
        }
        return Optional.empty();
    }

    /** Codes that differ in a digit are different products. */
    static List<Integer> digits(String name) {
        return name.chars().filter(Character::isDigit).boxed().toList();
    }
}
