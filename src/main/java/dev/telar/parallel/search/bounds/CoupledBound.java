package dev.telar.parallel.search.bounds;

import static org.apache.commons.math3.util.ArithmeticUtils.gcd;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Precedence;
import dev.telar.parallel.model.ScoreScale;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;

/**
 * A cost that no plan of a coupled plant can beat unless it has a forbidden changeover: the weighted sum of a bound on
 * each term. The bounds rest on {@link HeadsAndTails} along routes and precedences, on {@link LeastSetups}, and on each
 * busy set of machines and each resource as a {@link Bottleneck}. Pinned positions are relaxed.
 */
public final class CoupledBound {

    private static final Support SUPPORT = Support.coupled("the lower bound for coupled plants")
            .onlyTerms(
                    Term.MAKESPAN, Term.MAX_LATENESS, Term.TARDINESS, Term.FLOW_TIME, Term.LATE_JOBS, Term.SETUP_TIME);

    private final ParallelProblem problem;
    private final TaskGraph graph;
    private final LeastSetups setups;
    private final HeadsAndTails times;
    private final List<Bottleneck> bottlenecks = new ArrayList<>();
    private final long[] weights;
    private final long grid;

    private CoupledBound(ParallelProblem problem, ScoreScale scale) {
        this.problem = problem;
        graph = new TaskGraph(problem);
        setups = new LeastSetups(graph);
        times = new HeadsAndTails(graph, setups);
        weights = byJob(scale::weight);
        grid = grid();
        long[] urgency = times.latenessDeliveries();
        for (List<Demand> demands : List.of(MachineSets.of(graph), ResourceLoads.of(graph))) {
            demands.forEach(demand -> bottlenecks.add(new Bottleneck(demand, graph, setups, times, urgency)));
        }
    }

    /** In the cost units of the problem's {@link ScoreScale}. A term that the bound does not know counts as 0. */
    public static long of(ParallelProblem problem) {
        if (problem.jobs().isEmpty()) {
            return 0;
        }
        ScoreScale scale = new ScoreScale(problem);
        CoupledBound bound = new CoupledBound(problem, scale);
        long cost = 0;
        for (Term term : Term.values()) {
            if (problem.objective().weight(term).signum() > 0
                    && SUPPORT.terms().test(term)
                    && (!term.needsDueDates() || problem.hasDueDates())) {
                cost += scale.coefficient(term) * bound.of(term);
            }
        }
        return cost;
    }

    private long of(Term term) {
        return switch (term) {
            case MAKESPAN -> onGrid(LatestDelivery.of(graph, times, times.makespanDeliveries(), bottlenecks));
            case MAX_LATENESS -> onGrid(LatestDelivery.of(graph, times, times.latenessDeliveries(), bottlenecks));
            case TARDINESS ->
                alone(term)
                        + overdue(job -> Math.max(due(job), times.completion(job)))
                                .weightedDelay();
            case FLOW_TIME -> alone(term) + overdue(times::completion).weightedDelay();
            case LATE_JOBS ->
                alone(term)
                        + overdue(job -> times.completion(job) > due(job) ? OverdueWeight.NEVER : due(job))
                                .missedWeight();
            default -> setups.total();
        };
    }

    /** A sum over the jobs, with each complete as early as it could be alone. */
    private long alone(Term term) {
        long sum = 0;
        for (int index = 0; index < graph.jobs; index++) {
            Job job = problem.jobs().get(index);
            if (job.due() != null || !term.needsDueDates()) {
                sum += weights[index] * term.ofJob(times.completion(index), job.release(), due(index));
            }
        }
        return sum;
    }

    private OverdueWeight.Deadlines overdue(IntToLongFunction deadline) {
        return new OverdueWeight.Deadlines(graph, weights, byJob(deadline), bottlenecks, grid);
    }

    private long due(int job) {
        return Objects.requireNonNullElse(problem.jobs().get(job).due(), OverdueWeight.NEVER);
    }

    /** The greatest common divisor of the problem's times. Some best plan has all its times on multiples of it. */
    private long grid() {
        if (graph.hasCalendars() || Arrays.stream(graph.mostLots).anyMatch(lots -> lots > 1)) {
            return 1;
        }
        long divisor = problem.timeline().ticksPerUnit();
        for (int k = 0; k < problem.machines().size(); k++) {
            divisor = common(
                    common(divisor, problem.setupRule().commonFactor(k)),
                    problem.machines().get(k).availableFrom());
        }
        for (Precedence row : problem.precedences()) {
            divisor = common(divisor, row.waiting());
        }
        for (Job job : problem.jobs()) {
            divisor = common(common(divisor, job.release()), Objects.requireNonNullElse(job.due(), 0L));
        }
        for (int task = 0; task < graph.tasks && divisor > 1; task++) {
            Stage stage = graph.stageOf[task];
            for (int option = 0; option < stage.machines.length; option++) {
                divisor = common(
                        common(divisor, graph.ticks(task, option)),
                        stage.lanes.get(stage.laneOf[option]).waiting());
            }
        }
        return divisor;
    }

    private static long common(long divisor, long ticks) {
        return ticks % divisor == 0 ? divisor : gcd(divisor, Math.abs(ticks));
    }

    private long onGrid(long ticks) {
        return -Math.floorDiv(-ticks, grid) * grid;
    }

    private long[] byJob(IntToLongFunction value) {
        long[] values = new long[graph.jobs];
        Arrays.setAll(values, value);
        return values;
    }
}
