package dev.telar.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Precedence;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.ScoreScale;
import dev.telar.parallel.model.SetupRule;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.TaskNeeds;
import dev.telar.parallel.model.Term;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * CP-SAT on a coupled plant, without a hint. Each step has an optional interval on each of its machines, each machine a
 * no-overlap constraint, and each resource a cumulative one. A machine with setups, forbidden changeovers or pins also
 * has one of the {@link Circuits}. Times count in their greatest common divisor.
 */
final class CoupledPeer {

    private static final Support SUPPORT =
            Support.coupled("CP-SAT").without(Feature.SHIFTS, Feature.DOWNTIME, Feature.SPLITTING);

    final ParallelProblem problem;
    private final RouteRule routes;
    private final SetupRule setups;
    final CpModel model = new CpModel();
    final long unit;
    private final long horizon;
    /** By job and step. */
    private final List<List<Operation>> steps = new ArrayList<>();

    private final Map<Integer, List<IntervalVar>> intervals = new HashMap<>();
    private final Map<Integer, CumulativeConstraint> resources = new HashMap<>();

    CoupledPeer(ParallelProblem problem) {
        List<String> unknown = new ArrayList<>(SUPPORT.unknown(Features.of(problem)));
        if (!problem.resourceShifts().isEmpty() || !problem.resourceDowntime().isEmpty()) {
            unknown.add("the hours of resources");
        }
        if (!unknown.isEmpty()) {
            throw new UnsupportedOperationException("no model of " + String.join(", ", unknown));
        }
        this.problem = problem;
        routes = problem.routeRule();
        setups = problem.setupRule();
        long divisor = LongStream.concat(
                        machines().mapToLong(setups::commonFactor),
                        LongStream.concat(
                                instants(),
                                problem.jobs().stream()
                                        .map(Job::due)
                                        .filter(Objects::nonNull)
                                        .mapToLong(Math::abs)))
                .reduce(problem.timeline().ticksPerUnit(), ArithmeticUtils::gcd);
        long serial = instants().max().orElse(0);
        for (Precedence row : problem.precedences()) {
            divisor = ArithmeticUtils.gcd(divisor, row.waiting());
            serial += row.waiting();
        }
        for (int job = 0; job < problem.jobs().size(); job++) {
            for (int step = 0; step < routes.stepCount(job); step++) {
                long longest = 0;
                for (int k : routes.machines(job, step)) {
                    long ticks = routes.ticks(job, step, k, null);
                    divisor = ArithmeticUtils.gcd(ArithmeticUtils.gcd(divisor, ticks), routes.waiting(job, step, k));
                    longest = Math.max(longest, routes.waiting(job, step, k) + setups.longest(k) + ticks);
                }
                serial += longest;
            }
        }
        unit = divisor;
        horizon = serial / unit;
    }

    /** The best plan found in the time; nothing if none was, or if every plan has a forbidden changeover. */
    Optional<ParallelPlan> solve(Duration time) {
        IntStream.range(0, problem.jobs().size()).forEach(this::addJob);
        for (Precedence row : problem.precedences()) {
            Operation first = steps.get(problem.jobIndex(row.after())).get(0);
            model.addGreaterOrEqual(
                    arrival(first),
                    LinearExpr.affine(completion(problem.jobIndex(row.before())), 1, row.waiting() / unit));
        }
        intervals.values().forEach(model::addNoOverlap);
        Circuits circuits = new Circuits(this);
        addObjective();
        return CpSat.plan(model, time, solver -> plan(solver, circuits));
    }

    private void addJob(int job) {
        List<Operation> route = new ArrayList<>();
        steps.add(route);
        for (int step = 0; step < routes.stepCount(job); step++) {
            int[] machines = routes.machines(job, step);
            Operation operation = new Operation(
                    model,
                    job,
                    step,
                    machines,
                    Arrays.stream(machines).mapToLong(setups::longest).max().orElseThrow() / unit,
                    horizon);
            long[] durations = Arrays.stream(machines)
                    .mapToLong(k -> duration(operation, k))
                    .toArray();
            IntVar duration = model.newIntVarFromDomain(Domain.fromValues(durations), "");
            model.newIntervalVar(operation.start, duration, operation.end, "");
            model.addGreaterOrEqual(arrival(operation), problem.jobs().get(job).release() / unit);
            long leastWait = Arrays.stream(machines)
                    .mapToLong(k -> routes.waiting(job, operation.step, k))
                    .min()
                    .orElseThrow();
            if (step > 0) {
                model.addGreaterOrEqual(
                        arrival(operation), LinearExpr.affine(route.get(step - 1).end, 1, leastWait / unit));
            }
            for (int k : machines) {
                model.addEquality(duration, duration(operation, k)).onlyEnforceIf(operation.runsOn.get(k));
                if (routes.waiting(job, step, k) > leastWait) {
                    model.addGreaterOrEqual(
                                    arrival(operation),
                                    LinearExpr.affine(route.get(step - 1).end, 1, routes.waiting(job, step, k) / unit))
                            .onlyEnforceIf(operation.runsOn.get(k));
                }
                addOption(operation, k);
            }
            route.add(operation);
        }
    }

    private void addOption(Operation operation, int k) {
        Literal here = operation.runsOn.get(k);
        IntervalVar run = model.newOptionalFixedSizeIntervalVar(operation.start, duration(operation, k), here, "");
        IntervalVar whole = setups.longest(k) == 0
                ? run
                : operation.between(operation.setupStart, operation.end, duration(operation, k), k);
        model.addGreaterOrEqual(operation.setupStart, problem.machines().get(k).availableFrom() / unit)
                .onlyEnforceIf(here);
        intervals.computeIfAbsent(k, unseen -> new ArrayList<>()).add(whole);
        TaskNeeds needs = needs(operation, k);
        needs.mounted().forEach(amount -> resource(amount).addDemand(whole, amount.millionths()));
        needs.run().forEach(amount -> resource(amount).addDemand(run, amount.millionths()));
        if (setups.longest(k) == 0) {
            // A remount takes no time here, so nothing need stay on the machine.
            model.addEquality(operation.setupStart, operation.start).onlyEnforceIf(here);
            model.addEquality(operation.remount, needs.mounted().isEmpty() ? 0 : 1)
                    .onlyEnforceIf(here);
        } else {
            needs.setup()
                    .forEach(amount -> resource(amount)
                            .addDemand(
                                    model.newOptionalIntervalVar(
                                            operation.setupStart, operation.setup, operation.setupEnd, here, ""),
                                    amount.millionths()));
            model.addEquality(operation.setup, setups.remountTicks(k, family(operation)) / unit)
                    .onlyEnforceIf(new Literal[] {here, operation.remount});
            if (needs.mounted().isEmpty()) {
                model.addImplication(here, operation.remount.not());
            }
        }
    }

    /** The problem's cost, but for the constant that releases take from flow time. */
    private void addObjective() {
        ScoreScale scale = new ScoreScale(problem);
        long farthestDue = problem.jobs().stream()
                        .map(Job::due)
                        .filter(Objects::nonNull)
                        .mapToLong(Math::abs)
                        .max()
                        .orElse(0)
                / unit;
        IntVar makespan = model.newIntVar(0, horizon, "");
        IntVar lateness = model.newIntVar(-farthestDue, horizon + farthestDue, "");
        LinearExprBuilder timeCosts = LinearExpr.newBuilder()
                .addTerm(makespan, scale.coefficient(Term.MAKESPAN))
                .addTerm(lateness, scale.coefficient(Term.MAX_LATENESS));
        LinearExprBuilder lateCosts = LinearExpr.newBuilder();
        operations().forEach(each -> timeCosts.addTerm(each.setup, scale.coefficient(Term.SETUP_TIME)));
        for (int job = 0; job < steps.size(); job++) {
            Long due = problem.jobs().get(job).due();
            model.addLessOrEqual(completion(job), makespan);
            timeCosts.addTerm(completion(job), scale.weight(job) * scale.coefficient(Term.FLOW_TIME));
            if (due != null) {
                LinearExpr overdue = LinearExpr.affine(completion(job), 1, -due / unit);
                IntVar tardiness = model.newIntVar(0, horizon + farthestDue, "");
                BoolVar late = model.newBoolVar("");
                model.addLessOrEqual(overdue, lateness);
                model.addLessOrEqual(overdue, tardiness);
                model.addLessOrEqual(overdue, 0).onlyEnforceIf(late.not());
                timeCosts.addTerm(tardiness, scale.weight(job) * scale.coefficient(Term.TARDINESS));
                lateCosts.addTerm(late, scale.weight(job) * scale.coefficient(Term.LATE_JOBS));
            }
        }
        model.minimize(LinearExpr.newBuilder().addTerm(timeCosts, unit).add(lateCosts));
    }

    private ParallelPlan plan(CpSolver solver, Circuits circuits) {
        List<Task> tasks = new ArrayList<>();
        machines()
                .forEach(k -> circuits.queue(solver, k)
                        .forEach(each -> tasks.add(new Task(
                                problem.jobs().get(each.job).id(),
                                problem.machines().get(k).id(),
                                unit * solver.value(each.setupStart),
                                unit * solver.value(each.start),
                                unit * solver.value(each.end),
                                null,
                                routes.stepNumber(each.job, each.step),
                                unit * solver.value(each.setupEnd),
                                solver.booleanValue(each.remount)))));
        return new ParallelPlan(problem, tasks);
    }

    CumulativeConstraint resource(TaskNeeds.Amount amount) {
        return resources.computeIfAbsent(
                amount.resource(),
                index -> model.addCumulative(problem.resourceRule().capacity(index)));
    }

    /** The time that must wait for the operation's job to arrive. */
    private IntVar arrival(Operation operation) {
        return problem.setupBeforeRelease() ? operation.start : operation.setupStart;
    }

    private IntVar completion(int job) {
        return steps.get(job).get(steps.get(job).size() - 1).end;
    }

    private long duration(Operation operation, int k) {
        return routes.ticks(operation.job, operation.step, k, null) / unit;
    }

    TaskNeeds needs(Operation operation, int k) {
        return problem.resourceRule().needs(operation.job, operation.step, k);
    }

    int family(Operation operation) {
        return setups.family(problem.jobs().get(operation.job));
    }

    private Stream<Operation> operations() {
        return steps.stream().flatMap(List::stream);
    }

    Stream<Operation> able(int k) {
        return operations().filter(each -> each.runsOn.containsKey(k));
    }

    IntStream machines() {
        return IntStream.range(0, problem.machines().size());
    }

    private LongStream instants() {
        return LongStream.concat(
                problem.jobs().stream().mapToLong(Job::release),
                problem.machines().stream().mapToLong(Machine::availableFrom));
    }
}
