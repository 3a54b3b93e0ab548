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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Data that is allowed, but more often a slip than meant. Each kind draws one warning at most. */
final class DataWarnings {

    private static final BigDecimal SUSPECT_EFFICIENCY = BigDecimal.TEN;

    private static final long TEN_YEARS = 3_652 * 86_400L;

    private DataWarnings() {}

    static List<String> of(ParallelProblem problem) {
        Stream<Optional<String>> own = Stream.of(
                missingSetup(problem),
                percentages(problem),
                noDueDates(problem),
                strayProduct(problem),
                MisspeltProducts.inSetups(problem),
                MisspeltProducts.inEfficiencies(problem),
                MisspeltProducts.inMachines(problem),
                MisspeltProducts.inRoutes(problem),
                MisspeltProducts.inNeeds(problem),
                missingAttribute(problem),
                unusableMachine(problem),
                idleMachine(problem),
                noTime(problem),
                emptyStop(problem),
                cancelledExtraShift(problem),
                ancientDue(problem),
                closedForGood(problem));
        return Stream.concat(own, new CouplingWarnings(problem).all())
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> missingSetup(ParallelProblem problem) {
        if (problem.setups().isEmpty() || problem.setupRule().coversEveryPair()) {
            return Optional.empty();
        }
        SetupRule rule = problem.setupRule();
        int[] familyOf = problem.jobs().stream().mapToInt(rule::family).toArray();
        for (int k = 0; k < problem.machines().size(); k++) {
            Machine machine = problem.machines().get(k);
            BitSet made = new BitSet();
            for (int job = 0; job < familyOf.length; job++) {
                if (mayVisit(problem, job, k)) {
                    made.set(familyOf[job]);
                }
            }
            BitSet held = (BitSet) made.clone();
            held.set(rule.number(machine.initialProduct()));
            Optional<Setup> missing = rule.missingRow(k, held, made);
            if (missing.isPresent()) {
                return missing.map(row -> "setups leaves out some pairs of "
                        + (row.attribute() == null ? "products" : quote(row.attribute())) + ", such as "
                        + quote(Objects.requireNonNull(row.from())) + " to " + quote(row.to()) + " on "
                        + quote(machine.id())
                        + ". They take no setup. A row from * to * would cover them.");
            }
        }
        return Optional.empty();
    }

    private static boolean mayVisit(ParallelProblem problem, int job, int machine) {
        for (int step = 0; step < problem.routeRule().stepCount(job); step++) {
            if (problem.routeRule().canRun(job, step, machine)) {
                return true;
            }
        }
        return false;
    }

    /** The ids of the machines that a route names, by themselves or by their group. */
    private static Set<String> routedMachines(ParallelProblem problem) {
        return problem.routes().stream()
                .map(RouteStep::machine)
                .distinct()
                .flatMap(name -> problem.machinesNamed(name).stream())
                .map(k -> problem.machines().get(k).id())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Optional<String> missingAttribute(ParallelProblem problem) {
        Attributes attributes = new Attributes(problem);
        return problem.setups().stream()
                .map(Setup::attribute)
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(attribute -> problem.jobs().stream()
                        .filter(job -> attributes.of(job, attribute).isEmpty())
                        .limit(1)
                        .map(job -> "job " + quote(job.id()) + " has no " + quote(attribute)
                                + ", so no setup by that comes before it. Fill it in for the job or its product."))
                .findFirst();
    }

    /** Where other machines have rates, one without is more likely forgotten than idle. */
    private static Optional<String> idleMachine(ParallelProblem problem) {
        Set<String> routed = routedMachines(problem);
        boolean rated = problem.machines().stream().anyMatch(machine -> machine.unitTime() != null);
        Set<String> timed =
                problem.productTimes().stream().map(ProductTime::machine).collect(Collectors.toSet());
        return IntStream.range(
                        0,
                        (rated || !timed.isEmpty()) && !problem.jobs().isEmpty()
                                ? problem.machines().size()
                                : 0)
                .filter(k -> problem.machines().get(k).unitTime() == null
                        && !timed.contains(problem.machines().get(k).id()))
                .filter(k -> IntStream.range(0, problem.jobs().size())
                        .noneMatch(job -> problem.durationRule().isAble(job, k)))
                .filter(k -> !routed.contains(problem.machines().get(k).id()))
                .mapToObj(k -> quote(problem.machines().get(k).id())
                        + " has no rate or time, so it can make nothing. Give it one.")
                .findFirst();
    }

    private static Optional<String> noTime(ParallelProblem problem) {
        Set<String> takeTime = new HashSet<>();
        problem.durations().stream().filter(row -> row.duration().signum() > 0).forEach(row -> takeTime.add(row.job()));
        return problem.durations().stream()
                .filter(row -> row.duration().signum() == 0 && takeTime.contains(row.job()))
                .map(row -> "job " + quote(row.job()) + " takes no time on " + quote(row.machine())
                        + ". If that machine cannot make it, remove the row from durations.")
                .findFirst()
                .or(() -> problem.productTimes().stream()
                        .filter(row -> row.time().signum() == 0)
                        .map(row -> quote(row.product()) + " takes no time on " + quote(row.machine())
                                + ". If that machine cannot make it, remove the row.")
                        .findFirst())
                .or(() -> IntStream.range(0, problem.jobs().size())
                        .filter(job -> !problem.routeRule().hasRoute(job)
                                && problem.durationRule().size(job) == 0)
                        .mapToObj(problem.jobs()::get)
                        .filter(job -> job.quantity() != null && job.quantity().signum() > 0)
                        .map(job -> "job " + quote(job.id())
                                + " has a quantity and takes no time. Check its duration or rate.")
                        .findFirst());
    }

    private static Optional<String> emptyStop(ParallelProblem problem) {
        return problem.downtime().stream()
                .filter(stop -> stop.from() == stop.to() && problem.timeline().isDated())
                .map(stop -> "the downtime from " + problem.timeline().format(stop.from())
                        + " ends when it starts, so it stops nothing. For a whole day, write the date without a time.")
                .findFirst();
    }

    private static Optional<String> cancelledExtraShift(ParallelProblem problem) {
        return problem.extraShifts().stream()
                .filter(shift -> {
                    long from = problem.timeline().instant(shift.date().atTime(shift.from()));
                    return problem.downtime().stream()
                            .anyMatch(stop -> stop.from() <= from
                                    && from < stop.to()
                                    && (stop.machine() == null || stop.machine().equals(shift.machine())));
                })
                .map(shift -> "the shift on " + shift.date() + " starts during downtime, which comes first."
                        + " If it is worked, shorten the downtime.")
                .findFirst();
    }

    private static Optional<String> unusableMachine(ParallelProblem problem) {
        Set<String> listed = routedMachines(problem);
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
                .filter(job -> IntStream.range(0, problem.routeRule().stepCount(job))
                        .anyMatch(step -> Arrays.stream(open)
                                .noneMatch(k -> problem.routeRule().canRun(job, step, k))))
                .mapToObj(job ->
                        "every machine that can make " + (problem.routeRule().hasRoute(job) ? "a step of job " : "job ")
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
        problem.productTimes().forEach(time -> known.add(time.product()));
        problem.routes().forEach(step -> known.add(step.product()));
        problem.machines().forEach(machine -> known.addAll(machine.products()));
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
