package dev.telar.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.telar.Telar;
import dev.telar.model.SolveOptions;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SetupRule;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * CP-SAT on parallel machines, in the smallest model that is exact for the problem. The hint is the plan of
 * {@code edd}.
 *
 * <ul>
 *   <li>Maximum lateness without setups or releases: only an assignment, since each machine runs by due date.
 *   <li>Makespan without releases: a circuit for each machine, and its length.
 *   <li>Otherwise: the circuits, with a completion for each job and an interval on each machine that can run it.
 * </ul>
 */
final class ParallelPeer {

    private static final long MAX_ARCS = 1_000_000;
    private static final long FAR = 1L << 36;
    private static final int EDGE = -1;

    private record Arc(int from, int to, int machine, BoolVar used) {}

    private final ParallelProblem problem;
    private final List<Job> jobs;
    private final int machines;
    private final CpModel model = new CpModel();
    private final BoolVar[][] runs;
    private final Task[] hinted;
    private final int[] hintedBefore;
    private final List<Arc> arcs = new ArrayList<>();

    ParallelPeer(ParallelProblem problem) {
        this.problem = problem;
        jobs = problem.jobs();
        machines = problem.machines().size();
        if (!problem.shifts().isEmpty()
                || !problem.downtime().isEmpty()
                || jobs.stream().anyMatch(job -> job.minLot() != null || job.position() != null)
                || !problem.setupBeforeRelease() && hasReleases()) {
            throw new UnsupportedOperationException("no model");
        }
        runs = new BoolVar[jobs.size()][machines];
        hinted = new Task[jobs.size()];
        hintedBefore = new int[jobs.size()];
    }

    Optional<BigDecimal> solve(Duration time) {
        addAssignment();
        if (isOnly(Term.MAX_LATENESS)
                && jobs.stream().allMatch(job -> job.due() != null)
                && IntStream.range(0, machines)
                        .allMatch(k -> problem.setupRule().longest(k) == 0)) {
            addDueDateLoads();
            return CpSat.solve(
                    model,
                    time,
                    solver -> plan(k -> byDueDate(k).stream().filter(job -> solver.booleanValue(runs[job][k]))));
        }
        if (IntStream.range(0, machines)
                        .mapToLong(k -> able(k).count() * able(k).count())
                        .sum()
                > MAX_ARCS) {
            throw new UnsupportedOperationException("model too large");
        }
        IntStream.range(0, machines).forEach(this::addCircuit);
        if (isOnly(Term.MAKESPAN) && problem.machines().stream().allMatch(machine -> machine.availableFrom() == 0)) {
            addLengths();
        } else {
            addCompletions();
        }
        return CpSat.solve(
                model,
                time,
                solver -> plan(k -> {
                    Map<Integer, Integer> next = arcs.stream()
                            .filter(arc -> arc.machine() == k && solver.booleanValue(arc.used()))
                            .collect(Collectors.toMap(Arc::from, Arc::to));
                    return Stream.iterate(next.getOrDefault(EDGE, EDGE), job -> job != EDGE, next::get);
                }));
    }

    private void addAssignment() {
        int[] last = new int[machines];
        Arrays.fill(last, EDGE);
        for (Task task : ((ParallelPlan)
                        Telar.solve(problem, SolveOptions.defaults().withConfig("edd"))
                                .plan())
                .tasks()) {
            int job = problem.jobIndex(task.job());
            int machine = problem.machineIndex(task.machine());
            hinted[job] = task;
            hintedBefore[job] = last[machine];
            last[machine] = job;
            IntStream.range(0, machines)
                    .filter(k -> problem.durationRule().canRun(job, k))
                    .forEach(k -> runs[job][k] = CpSat.flag(model, k == machine));
            model.addExactlyOne(
                    Arrays.stream(runs[job]).filter(Objects::nonNull).toArray(Literal[]::new));
        }
    }

    private void addDueDateLoads() {
        IntVar lateness = model.newIntVar(-FAR, FAR, "");
        long hintedLateness = -FAR;
        for (int k = 0; k < machines; k++) {
            long hintedEnd = problem.machines().get(k).availableFrom();
            IntVar before = model.newConstant(hintedEnd);
            for (int job : byDueDate(k)) {
                long due = jobs.get(job).due();
                if (isHinted(job, k)) {
                    hintedEnd += duration(job, k);
                    hintedLateness = Math.max(hintedLateness, hintedEnd - due);
                }
                IntVar end = CpSat.number(model, 0, FAR, hintedEnd);
                model.addEquality(end, LinearExpr.newBuilder().add(before).addTerm(runs[job][k], duration(job, k)));
                model.addLessOrEqual(end, LinearExpr.affine(lateness, 1, due)).onlyEnforceIf(runs[job][k]);
                before = end;
            }
        }
        model.addHint(lateness, hintedLateness);
        model.minimize(lateness);
    }

    private void addCircuit(int k) {
        CircuitConstraint circuit = model.addCircuit();
        Map<Integer, Integer> hintedNext = able(k).filter(job -> isHinted(job, k))
                .boxed()
                .collect(Collectors.toMap(job -> hintedBefore[job], job -> job));
        int[] nodes = IntStream.concat(IntStream.of(EDGE), able(k)).toArray();
        for (int from : nodes) {
            for (int to : nodes) {
                if (from == to && from != EDGE) {
                    circuit.addArc(from + 1, to + 1, runs[from][k].not());
                } else {
                    BoolVar used = CpSat.flag(
                            model, (from == EDGE || isHinted(from, k)) && hintedNext.getOrDefault(from, EDGE) == to);
                    circuit.addArc(from + 1, to + 1, used);
                    arcs.add(new Arc(from, to, k, used));
                    if (from == to) {
                        able(k).forEach(job -> model.addImplication(used, runs[job][k].not()));
                    }
                }
            }
        }
    }

    private void addLengths() {
        long most = Arrays.stream(hinted).mapToLong(Task::end).max().orElse(0);
        IntVar makespan = CpSat.number(model, 0, most, most);
        List<LinearExprBuilder> lengths =
                Stream.generate(LinearExpr::newBuilder).limit(machines).toList();
        arcs.stream()
                .filter(arc -> arc.to() != EDGE)
                .forEach(arc -> lengths.get(arc.machine()).addTerm(arc.used(), setup(arc)));
        for (int k = 0; k < machines; k++) {
            int machine = k;
            able(k).forEach(job -> lengths.get(machine).addTerm(runs[job][machine], duration(job, machine)));
            model.addLessOrEqual(lengths.get(k), makespan);
        }
        model.minimize(makespan);
    }

    private void addCompletions() {
        IntVar[] ends = Arrays.stream(hinted)
                .map(task -> CpSat.number(model, 0, FAR, task.end()))
                .toArray(IntVar[]::new);
        Map<IntVar, Double> cost = new LinkedHashMap<>();
        for (Arc arc : arcs.stream().filter(arc -> arc.to() != EDGE).toList()) {
            LinearArgument free = arc.from() == EDGE
                    ? LinearExpr.constant(problem.machines().get(arc.machine()).availableFrom())
                    : ends[arc.from()];
            model.addGreaterOrEqual(
                            ends[arc.to()], LinearExpr.affine(free, 1, setup(arc) + duration(arc.to(), arc.machine())))
                    .onlyEnforceIf(arc.used());
            cost.put(arc.used(), weight(Term.SETUP_TIME) * setup(arc));
        }
        IntStream.range(0, machines)
                .forEach(k -> model.addNoOverlap(able(k).mapToObj(job -> {
                            LinearExpr start = LinearExpr.affine(ends[job], 1, -duration(job, k));
                            model.addGreaterOrEqual(start, jobs.get(job).release())
                                    .onlyEnforceIf(runs[job][k]);
                            return model.newOptionalFixedSizeIntervalVar(start, duration(job, k), runs[job][k], "");
                        })
                        .toList()));
        addTerms(ends, cost);
        cost.values().removeIf(weight -> weight == 0);
        model.minimize(DoubleLinearExpr.weightedSum(
                cost.keySet().toArray(IntVar[]::new),
                cost.values().stream().mapToDouble(Double::doubleValue).toArray()));
    }

    private void addTerms(IntVar[] ends, Map<IntVar, Double> cost) {
        IntVar makespan = CpSat.number(
                model, 0, FAR, Arrays.stream(hinted).mapToLong(Task::end).max().orElse(0));
        IntVar lateness = CpSat.number(
                model,
                -FAR,
                FAR,
                IntStream.range(0, ends.length)
                        .filter(j -> jobs.get(j).due() != null)
                        .mapToLong(j -> hinted[j].end() - jobs.get(j).due())
                        .max()
                        .orElse(0));
        cost.put(makespan, weight(Term.MAKESPAN));
        cost.put(lateness, weight(Term.MAX_LATENESS));
        for (int j = 0; j < ends.length; j++) {
            Job job = jobs.get(j);
            double weight = job.weight().doubleValue();
            model.addLessOrEqual(ends[j], makespan);
            cost.put(ends[j], weight * weight(Term.FLOW_TIME));
            if (job.due() != null) {
                LinearExpr overdue = LinearExpr.affine(ends[j], 1, -job.due());
                IntVar tardiness = CpSat.number(model, 0, FAR, Math.max(0, hinted[j].end() - job.due()));
                BoolVar late = CpSat.flag(model, hinted[j].end() > job.due());
                model.addLessOrEqual(overdue, lateness);
                model.addLessOrEqual(overdue, tardiness);
                model.addLessOrEqual(overdue, 0).onlyEnforceIf(late.not());
                cost.put(tardiness, weight * weight(Term.TARDINESS));
                cost.put(
                        late,
                        weight * weight(Term.LATE_JOBS) * problem.timeline().ticksPerUnit());
            }
        }
    }

    private ParallelPlan plan(IntFunction<Stream<Integer>> queues) {
        return new ParallelPlan(
                        problem,
                        IntStream.range(0, machines)
                                .boxed()
                                .flatMap(k -> queues.apply(k)
                                        .map(job -> new Task(
                                                jobs.get(job).id(),
                                                problem.machines().get(k).id(),
                                                0,
                                                0,
                                                0,
                                                null)))
                                .toList())
                .retimed();
    }

    private IntStream able(int machine) {
        return IntStream.range(0, jobs.size()).filter(job -> runs[job][machine] != null);
    }

    private List<Integer> byDueDate(int machine) {
        return able(machine)
                .boxed()
                .sorted(Comparator.comparingLong(job -> jobs.get(job).due()))
                .toList();
    }

    private boolean isHinted(int job, int machine) {
        return problem.machineIndex(hinted[job].machine()) == machine;
    }

    private boolean hasReleases() {
        return jobs.stream().anyMatch(job -> job.release() > 0);
    }

    private boolean isOnly(Term term) {
        return !hasReleases() && Arrays.stream(Term.values()).allMatch(other -> (weight(other) > 0) == (other == term));
    }

    private double weight(Term term) {
        return problem.objective().weight(term).doubleValue();
    }

    private long duration(int job, int machine) {
        return problem.durationRule().ticks(job, machine, null);
    }

    private long setup(Arc arc) {
        SetupRule rule = problem.setupRule();
        String from = arc.from() == EDGE
                ? problem.machines().get(arc.machine()).initialProduct()
                : jobs.get(arc.from()).product();
        return rule.ticks(
                arc.machine(), rule.number(from), rule.number(jobs.get(arc.to()).product()));
    }
}
