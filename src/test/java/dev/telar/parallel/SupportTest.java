package dev.telar.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.model.BadInputException;
import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.exact.SubsetProgram;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A method neither runs nor proves anything on a rule or a term that it does not know. */
class SupportTest {

    private final ParallelProblem problem =
            RandomProblems.withEverything(1, 8, 3).withObjective(Objective.of(Term.FLOW_TIME));

    @Test
    void aRefusalNamesEveryUnknownRuleAndTerm() {
        Support support = Support.basic("this method")
                .without(Feature.SHIFTS, Feature.PINS)
                .onlyTerms(Term.MAKESPAN);

        assertThatThrownBy(() -> support.require(Features.of(problem)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("this method cannot express shifts, pinned positions, the term flowTime.");
        assertThat(support.with(Feature.SHIFTS, Feature.PINS)
                        .onlyTerms(Term.FLOW_TIME)
                        .covers(Features.of(problem)))
                .isTrue();
    }

    @Test
    void dynamicProgrammingGivesNoProofWhereJobsMayBeSplit() {
        Instance instance = new Instance(problem);

        assertThat(SubsetProgram.suits(instance, SubsetProgram.MAX_JOBS)).isFalse();
        assertThatThrownBy(() -> SubsetProgram.optimum(instance, Queues.unplanned(instance), 1 << 20, () -> false))
                .hasMessageContaining("splitting");
        assertThatThrownBy(() -> SubsetProgram.front(instance, Term.MAKESPAN, Term.FLOW_TIME, 1 << 20, () -> false))
                .hasMessageContaining("splitting");
    }

    @Test
    void aTermThatIsTheSameInEveryPlanIsNoFeature(@TempDir Path folder) {
        ParallelProblem undated = Examples.parallel(
                folder,
                "'machines': [{'id': 'M'}], 'jobs': [{'id': 'A', 'duration': 1, 'release': 2}],"
                        + " 'objective': 'tardiness,makespan'");

        assertThat(Features.of(undated)).isEqualTo(new Features(Set.of(Feature.RELEASES), Set.of(Term.MAKESPAN)));
    }
}
