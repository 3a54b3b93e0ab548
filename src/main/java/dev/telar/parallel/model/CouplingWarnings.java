package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Names;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@link DataWarnings} of routes and resources. */
record CouplingWarnings(ParallelProblem problem) {

    Stream<Optional<String>> all() {
        if (problem.routes().isEmpty() && problem.resourceRule().ids().isEmpty()) {
            return Stream.of();
        }
        return Stream.of(
                overruledTime(),
                firstWait(),
                stepWithoutTime(),
                misspeltGroup(),
                misspeltResource(),
                severalInOneName(),
                machineAsResource());
    }

    private Optional<String> overruledTime() {
        Set<String> timed = new HashSet<>();
        problem.durations().forEach(row -> timed.add(row.job()));
        Set<String> rated = new HashSet<>();
        problem.efficiencies().forEach(row -> rated.add(row.product()));
        List<Job> routed = IntStream.range(0, problem.jobs().size())
                .filter(problem.routeRule()::hasRoute)
                .mapToObj(problem.jobs()::get)
                .toList();
        return routed.stream()
                .filter(job -> job.duration() != null || timed.contains(job.id()))
                .map(job ->
                        "job " + quote(job.id()) + " has both a route and a time of its own, and only the route counts."
                                + " Remove one of them.")
                .findFirst()
                .or(() -> routed.stream()
                        .filter(job -> rated.contains(job.product()))
                        .map(job -> quote(job.product())
                                + " has a route, so its efficiencies do not count. Give a machine a row of"
                                + " its own in routes, or a speed.")
                        .findFirst());
    }

    /** A route's first step has nothing to wait for, so its wait was probably meant to come after it. */
    private Optional<String> firstWait() {
        Map<String, RouteStep> first = new LinkedHashMap<>();
        problem.routes()
                .forEach(row -> first.merge(owner(row), row, (one, other) -> other.step() < one.step() ? other : one));
        return first.values().stream()
                .filter(row -> row.waiting() > 0)
                .map(row -> stepOf(row)
                        + " is its first, so its wait has no effect. A wait comes before its step: put a time"
                        + " for cooling or drying on the step that follows.")
                .findFirst();
    }

    private Optional<String> stepWithoutTime() {
        return problem.routes().stream()
                .filter(row -> row.duration().signum() == 0 && row.unitTime().signum() == 0)
                .map(row -> stepOf(row) + " takes no time on " + quote(row.machine())
                        + ". Give it a duration or a unitTime, or remove the row.")
                .findFirst();
    }

    /** A slip in a machine's group takes it out of every route. */
    private Optional<String> misspeltGroup() {
        Set<String> named = problem.routes().stream().map(RouteStep::machine).collect(Collectors.toSet());
        return problem.machines().stream()
                .filter(machine ->
                        machine.group() != null && !named.contains(machine.group()) && !named.contains(machine.id()))
                .limit(MisspeltProducts.MAX_COMPARED)
                .flatMap(machine -> nearest(Objects.requireNonNull(machine.group()), named)
                        .map(meant -> quote(machine.id()) + " is in the group " + quote(String.valueOf(machine.group()))
                                + ", which no route names. Did you mean " + quote(meant) + "?")
                        .stream())
                .findFirst();
    }

    private static Optional<String> nearest(String name, Set<String> others) {
        return name.length() < MisspeltProducts.SHORTEST
                ? Optional.empty()
                : Names.nearest(
                        name,
                        others.stream()
                                .filter(other -> MisspeltProducts.digits(other).equals(MisspeltProducts.digits(name)))
                                .toList());
    }

    /** A resource that is not listed has a capacity of 1, so a slip in its name makes another resource. */
    private Optional<String> misspeltResource() {
        List<String> ids = problem.resourceRule().ids();
        Set<String> listed =
                problem.resources().stream().map(Resource::id).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> idle = new LinkedHashSet<>(listed);
        problem.needs().forEach(need -> idle.remove(need.resource()));
        problem.jobs().forEach(job -> idle.remove(job.resource()));
        problem.products().forEach(product -> idle.remove(product.resource()));
        if (!listed.isEmpty() && idle.size() == ids.size()) {
            return Optional.of("no job needs " + Names.some(ids)
                    + ", so resources limits nothing. Name them in the column resource"
                    + " of jobs or products, or in needs.");
        }
        return ids.stream()
                .filter(id -> !listed.contains(id))
                .limit(MisspeltProducts.MAX_COMPARED)
                .flatMap(id -> nearest(id, listed)
                        .map(meant -> quote(id) + " is not in resources, so there is one of it. Did you mean "
                                + quote(meant) + "?")
                        .stream())
                .findFirst();
    }

    private Optional<String> severalInOneName() {
        ResourceRule rule = problem.resourceRule();
        return rule.ids().stream()
                .skip(problem.resources().size())
                .filter(id -> id.contains(",")
                        || id.contains(";")
                        || Arrays.stream(id.split("[/+|&]| or "))
                                .map(String::strip)
                                .anyMatch(part -> !part.equals(id) && rule.index(part) >= 0))
                .map(id ->
                        quote(id) + " was read as the name of one resource. If so, list it in resources; if a job needs"
                                + " several, give each a row in needs.")
                .findFirst();
    }

    private Optional<String> machineAsResource() {
        return problem.resourceRule().ids().stream()
                .skip(problem.resources().size())
                .filter(id ->
                        !problem.machinesNamed(id).isEmpty() && !id.chars().allMatch(Character::isDigit))
                .map(id -> quote(id)
                        + " names both machines and a resource of which there is one. If that is meant, list it in"
                        + " resources.")
                .findFirst();
    }

    private static String stepOf(RouteStep row) {
        return "step " + row.step() + " of " + quote(owner(row));
    }

    private static String owner(RouteStep row) {
        return Objects.requireNonNullElse(row.job(), String.valueOf(row.product()));
    }
}
