package dev.telar.molds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Peers;
import dev.telar.Telar;
import dev.telar.benchmark.MoveCheck;
import dev.telar.model.BadInputException;
import dev.telar.model.Result;
import dev.telar.molds.model.MoldsEditor;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.solver.MoldsMove;
import java.io.IOException;
import java.nio.file.Path;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Moves written against the public API alone, as a user would write them. */
class MoldsMoveTest {

    /**
     * The greedy rule mounts FA on M1, the only machine that FB fits, and makes 80 A and 10 B: a value of 260. With FA
     * on M2 the machines make 70 A and 60 B, which is 330.
     */
    private static final String TRAP = """
            'pieces': [{'id': 'A', 'demand': 80, 'weight': 3}, {'id': 'B', 'demand': 60, 'weight': 2}],
            'molds': [{'id': 'FA', 'setup': 1}, {'id': 'FB', 'setup': 1}],
            'machines': [{'id': 'M1', 'available': 11}, {'id': 'M2', 'available': 8}],
            'rates': [{'piece': 'A', 'mold': 'FA', 'rate': 10}, {'piece': 'B', 'mold': 'FB', 'rate': 10}],
            'fits': [{'mold': 'FA', 'machine': 'M1'}, {'mold': 'FA', 'machine': 'M2'}, {'mold': 'FB', 'machine': 'M1'}]
            """;

    @TempDir
    private Path folder;

    /** Mounts random molds on random machines, gives each a random quantity, and fills the time that is left. */
    public static final class Remount extends MoldsMove {

        private int molds = 1;

        public void setMolds(int count) {
            if (count < 1) {
                throw new BadInputException("Use 1 mold or more.");
            }
            molds = count;
        }

        @Override
        protected void edit(MoldsEditor plan, RandomGenerator random) {
            MoldsProblem problem = plan.problem();
            for (int left = 1 + random.nextInt(molds); left > 0; left--) {
                int mold = random.nextInt(problem.molds().size());
                int machine = random.nextInt(problem.machines().size());
                int piece = random.nextInt(problem.pieces().size());
                plan.mount(mold, plan.fits(mold, machine) ? machine : MoldsEditor.NOWHERE);
                plan.setQuantity(
                        mold,
                        piece,
                        random.nextLong(1 + problem.pieces().get(piece).wholeDemand()));
            }
            for (int machine = 0; machine < problem.machines().size(); machine++) {
                plan.fill(machine);
            }
        }
    }

    /** Asks for quantities that break the rules, and checks what the editor grants. */
    public static final class AsksTooMuch extends MoldsMove {
        @Override
        protected void edit(MoldsEditor plan, RandomGenerator random) {
            plan.mount(1, MoldsEditor.NOWHERE);
            assertThat(plan.setQuantity(1, 1, 5)).as("in an unmounted mold").isZero();
            plan.mount(0, 1);
            assertThat(plan.setQuantity(0, 1, 5))
                    .as("of a piece that the mold cannot make")
                    .isZero();
            assertThat(plan.setQuantity(0, 0, -5)).as("below zero").isZero();
            assertThat(plan.setQuantity(0, 0, Long.MAX_VALUE))
                    .as("beyond the machine's time")
                    .isEqualTo(70);
            plan.mount(1, 0);
            assertThat(plan.setQuantity(1, 1, Long.MAX_VALUE))
                    .as("beyond the demand")
                    .isEqualTo(60);
        }
    }

    /** Mounts FB on M2, which it does not fit. */
    public static final class IgnoresFits extends MoldsMove {
        @Override
        protected void edit(MoldsEditor plan, RandomGenerator random) {
            plan.mount(1, 1);
        }
    }

    @Test
    void aUsersMoveTakesTheGreedyPlanToTheOptimum() {
        assertThat(Telar.solve(trap(), Examples.steps(1).withConfig("greedy")).objective())
                .isEqualByComparingTo("260");

        Result result = MoveCheck.run(trap(), remount(1), 100);

        assertThat(result.objective()).isEqualByComparingTo("330");
        assertThat(Plants.runs(result.plan())).containsExactly("M1 FB B 60", "M2 FA A 70");
    }

    /** The move is simple, so on some problems it stops just short of the optimum that OR-Tools proves. */
    @Test
    void whereGreedyFallsShortItMostlyReachesTheOptimumAndNeverPassesIt() throws IOException {
        int tried = 0;
        int optimal = 0;
        for (long seed = 0; seed < 40; seed++) {
            MoldsProblem problem = Plants.varied(seed);
            double greedy = Telar.solve(problem, Examples.steps(1).withConfig("greedy"))
                    .objective()
                    .doubleValue();
            double optimum = Peers.orTools(problem, folder);
            if (greedy < optimum - 1e-4) {
                Result result = MoveCheck.run(problem, remount(3), 300);

                assertThat(result.verdict().violations()).as("seed %d", seed).isEmpty();
                assertThat(result.objective().doubleValue()).as("seed %d", seed).isBetween(greedy, optimum + 1e-4);
                tried++;
                optimal += result.objective().doubleValue() > optimum - 1e-4 ? 1 : 0;
            }
        }
        assertThat(optimal).isGreaterThan(tried / 2);
    }

    @Test
    void quantitiesThatWouldBreakARuleAreCutDown() {
        Result result = MoveCheck.run(trap(), config(AsksTooMuch.class, ""), 3);

        assertThat(result.verdict().violations()).isEmpty();
        assertThat(Plants.runs(result.plan())).containsExactly("M1 FB B 60", "M2 FA A 70");
    }

    @Test
    void mountingAMoldWhereItDoesNotFitFailsTheCheck() {
        assertThatThrownBy(() -> MoveCheck.run(trap(), config(IgnoresFits.class, ""), 3))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Mold 1 does not fit machine 1. Ask fits first.");
    }

    @Test
    void aSetterRefusesAValueWithTheConfigsLine() {
        assertThatThrownBy(() -> Telar.solve(
                        trap(), Examples.steps(1).withConfig(remount(0).toString())))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("move.xml, line")
                .hasMessageContaining("Use 1 mold or more.");
    }

    private MoldsProblem trap() {
        return (MoldsProblem) Telar.read(Plants.file(folder, TRAP));
    }

    private Path remount(int molds) {
        return config(Remount.class, "<property name=\"molds\" value=\"" + molds + "\"/>");
    }

    private Path config(Class<? extends MoldsMove> move, String properties) {
        return Examples.write(folder, "move.xml", """
                <solver>
                  <customPhase>
                    <customPhaseCommandClass>dev.telar.molds.solver.GreedyPhase</customPhaseCommandClass>
                  </customPhase>
                  <localSearch>
                    <moveIteratorFactory>
                      <moveIteratorFactoryClass>%s</moveIteratorFactoryClass>
                      <moveIteratorFactoryCustomProperties>%s</moveIteratorFactoryCustomProperties>
                    </moveIteratorFactory>
                    <acceptor><lateAcceptanceSize>20</lateAcceptanceSize></acceptor>
                    <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
                  </localSearch>
                </solver>
                """.formatted(move.getName(), properties));
    }
}
