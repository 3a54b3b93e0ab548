package dev.telar.parallel.solver;

import dev.telar.model.BadInputException;
import dev.telar.model.Plan;
import dev.telar.model.TermWeights;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.QueueWalker;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.exact.SubsetProgram;
import dev.telar.search.Archive;
import dev.telar.search.ParetoWalk;
import dev.telar.solver.FrontModel;
import dev.telar.solver.Heap;
import dev.telar.solver.SolverModel;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Two terms of a parallel-machine problem, for a trade-off. Internal. */
public final class ParallelFront implements FrontModel<Queues> {

    private static final int MAX_EXACT_JOBS = 15;
    private static final int MEGABYTES = 1_024;

    private final ParallelProblem problem;
    private final Term first;
    private final Term second;
    private final ParallelModel own;

    /** With no names: flow time and tardiness. */
    public ParallelFront(ParallelProblem problem, List<String> names) {
        List<Term> terms = TermWeights.pair(
                names.isEmpty() ? List.of(Term.FLOW_TIME.key(), Term.TARDINESS.key()) : names,
                List.of(Term.values()),
                Term::key);
        for (Term term : terms) {
            if (term.needsDueDates() && !problem.hasDueDates()) {
                throw new BadInputException("no job has a due date, so " + term.key()
                        + " is 0 in every plan. Add due dates, or choose"
                        + " other terms, as in --terms makespan,flowTime.");
            }
        }
        this.problem = problem;
        first = terms.get(0);
        second = terms.get(1);
        // This refuses terms that could overflow.
        problem.withObjective(new Objective(Map.of(first, BigDecimal.ONE, second, BigDecimal.ONE)));
        own = new ParallelModel(problem);
    }

    @Override
    public String firstTerm() {
        return first.key();
    }

    @Override
    public String secondTerm() {
        return second.key();
    }

    @Override
    public SolverModel<?> own() {
        return own;
    }

    @Override
    public SolverModel<?> weighted(BigDecimal firstWeight, BigDecimal secondWeight) {
        return new ParallelModel(
                problem.withObjective(new Objective(Map.of(first, firstWeight, second, secondWeight))));
    }

    @Override
    public boolean solveExactly(Archive<Queues> archive, BooleanSupplier stop) {
        Optional<List<Queues>> plans = SubsetProgram.covers(own.instance(), Set.of(first, second), MAX_EXACT_JOBS)
                ? SubsetProgram.front(own.instance(), first, second, Heap.allowance(MEGABYTES), stop)
                : Optional.empty();
        ParetoWalk.Walker<Queues> walker = walker();
        for (Queues plan : plans.orElse(List.of())) {
            walker.load(plan);
            archive.offer(walker.first(), walker.second(), () -> plan);
        }
        return plans.isPresent();
    }

    @Override
    public ParetoWalk.Walker<Queues> walker() {
        return new QueueWalker(own.instance(), first, second);
    }

    @Override
    public Queues decode(Plan plan) {
        return Queues.of(own.instance(), ((ParallelPlan) plan).tasks());
    }

    @Override
    public Plan plan(Queues found) {
        return found.timed(own.instance());
    }
}
