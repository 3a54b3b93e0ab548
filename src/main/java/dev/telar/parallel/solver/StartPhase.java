package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.papers.ConstructionRules;
import dev.telar.search.FastRandom;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.GracePeriod;
import java.util.function.BooleanSupplier;

/** One of the papers' first plans, which appends whatever jobs are not yet planned. See {@link ConstructionRules}. */
public final class StartPhase implements PhaseCommand<ParallelSolution> {

    /** The five of Ribas, Companys and Mateo; Sotelo's; and a random chromosome. */
    public enum Rule {
        SPT,
        PSEUDO_SPT,
        RANDOM,
        CR,
        PSEUDO_CR,
        EDD,
        RANDOM_MACHINES
    }

    private Rule rule = Rule.CR;
    private double alpha = -1;
    private double beta = 0.2;

    public void setRule(Rule chosen) {
        rule = chosen;
    }

    /** The weight of the due date in CR's index, from 0 to 1; -1 takes it from the objective. */
    public void setAlpha(double weight) {
        alpha = CustomProperty.inRange(weight, -1, 1);
    }

    /** How far above the least index a pseudo rule may choose, as a share of it. */
    public void setBeta(double share) {
        beta = CustomProperty.inRange(share, 0, 1e6);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<ParallelSolution> director, BooleanSupplier isOver) {
        ParallelSolution solution = director.getWorkingSolution();
        solution.admitPapersMethod();
        ConstructionRules starts = new ConstructionRules(solution.instance(), solution.queues());
        FastRandom random = new FastRandom(solution.run().seed());
        double dueWeight = alpha < 0 ? ConstructionRules.alphaOf(solution.instance()) : alpha;
        Queues plan = GracePeriod.construct(solution.run(), rule.name(), stop -> {
            switch (rule) {
                case SPT -> starts.byIndex(0, 0, random, stop);
                case PSEUDO_SPT -> starts.byIndex(0, beta, random, stop);
                case RANDOM -> starts.random(random);
                case CR -> starts.byIndex(dueWeight, 0, random, stop);
                case PSEUDO_CR -> starts.byIndex(dueWeight, beta, random, stop);
                case EDD -> starts.earliestDueDate();
                case RANDOM_MACHINES -> starts.randomMachines(random);
            }
            return starts.queues();
        });
        solution.setStartSequence(starts.sequence());
        Relink.write(plan, director);
    }
}
