package dev.telar.molds.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Telar;
import dev.telar.molds.Plants;
import dev.telar.molds.model.MoldsProblem;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The paper's steps on a plant small enough to work by hand. */
class PaperMethodsTest {

    private Allocation plan;

    /** By weight x rate the pairs are a-F 50, b-G 40, a-G 30, c-H 20, b-F 12 and c-F 5. */
    @BeforeEach
    void construct(@TempDir Path folder) {
        plan = new Allocation(new Plant((MoldsProblem) Telar.read(Plants.file(folder, """
                'pieces': [{'id': 'a', 'demand': 40, 'weight': 5}, {'id': 'b', 'demand': 90, 'weight': 4},
                  {'id': 'c', 'demand': 99}],
                'molds': [{'id': 'F', 'setup': 1}, {'id': 'G', 'setup': 1}, {'id': 'H', 'setup': 2}],
                'machines': [{'id': 'M', 'available': 10}, {'id': 'N', 'available': 8}],
                'rates': [{'piece': 'a', 'mold': 'F', 'rate': 10}, {'piece': 'a', 'mold': 'G', 'rate': 6},
                  {'piece': 'b', 'mold': 'G', 'rate': 10, 'setup': 0.5}, {'piece': 'b', 'mold': 'F', 'rate': 3},
                  {'piece': 'c', 'mold': 'H', 'rate': 20}, {'piece': 'c', 'mold': 'F', 'rate': 5}]"""))));
        GreedyConstruction.complete(plan);
    }

    @Test
    void theConstructionGivesEachNewMoldTheFreestMachine() {
        // F leaves M 5 hours, so G goes to N, for 8 - 1.5 hours. H gets M's last 5, less 2 for its setup.
        assertThat(Plants.runs(plan.toPlan())).containsExactly("M F a 40", "M H c 60", "N G b 65");
        assertThat(plan.toPlan().runs().stream().map(run -> run.start() + "-" + run.end()))
                .containsExactly("1-5", "7-10", "1.5-8");
        assertThat(plan.value()).isEqualTo(200 + 60 + 260);
    }

    @Test
    void removalUnmountsTheMoldThatEarnsLeastAndFillsItsTime() {
        IteratedLocalSearch.removeWorstMolds(plan, 0.34);

        assertThat(Plants.runs(plan.toPlan())).containsExactly("M F a 40", "M F b 15", "N G b 65");
    }

    @Test
    void swappedMoldsTakeTheirPiecesAlong() {
        assertThat(Exchanges.rotateMolds(plan, 0, 2))
                .as("F and H share a machine")
                .isFalse();
        assertThat(Exchanges.rotateMolds(plan, 0, 1)).isTrue();

        // G fills M and leaves H no time. F has 3 hours to spare on N: 5 of b take 1.67, and 6 of c the rest.
        assertThat(Plants.runs(plan.toPlan())).containsExactly("M G b 85", "N F a 40", "N F b 5", "N F c 6");
    }

    @Test
    void swappedPiecesTakeEachOthersMolds() {
        assertThat(Exchanges.rotatePieces(plan, plan.plant.pair(0, 0), plan.plant.pair(2, 2)))
                .as("H does not make a")
                .isFalse();
        assertThat(Exchanges.rotatePieces(plan, plan.plant.pair(0, 0), plan.plant.pair(1, 1)))
                .isTrue();

        // On M, c takes 2 + 4.95 hours, which leaves b 2.05 after F's setup. On N, a leaves a third of an hour.
        assertThat(Plants.runs(plan.toPlan())).containsExactly("M H c 99", "M F b 6", "N G a 40");
    }
}
