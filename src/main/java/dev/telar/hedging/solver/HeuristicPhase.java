package dev.telar.hedging.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.hedging.search.Heuristics;
import dev.telar.hedging.search.Parts;
import java.util.function.BooleanSupplier;

/** Orders the parts by a rule of Corominas, Pastor and Sánchez. See {@link Heuristics}. */
public final class HeuristicPhase implements PhaseCommand<HedgingSolution> {

    /** The paper's seven rules, and the best of H2, H3 and H6. */
    public enum Rule {
        H1,
        H2,
        H3,
        H4,
        H5,
        H6,
        H7,
        H236
    }

    private Rule rule = Rule.H236;

    public void setRule(Rule chosen) {
        rule = chosen;
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<HedgingSolution> director, BooleanSupplier isOver) {
        Parts parts = director.getWorkingSolution().parts();
        director.getWorkingSolution().chain().construct(director, rule.name(), stop -> switch (rule) {
            case H1 -> Heuristics.h1(parts);
            case H2 -> Heuristics.h2(parts);
            case H3 -> Heuristics.h3(parts);
            case H4 -> Heuristics.h4(parts, stop);
            case H5 -> Heuristics.h5(parts);
            case H6 -> Heuristics.h6(parts, stop);
            case H7 -> Heuristics.h7(parts, stop);
            case H236 -> Heuristics.h236(parts, stop);
        });
    }
}
