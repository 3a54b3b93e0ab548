package dev.telar.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.flowshop.model.SequenceEditor;
import dev.telar.flowshop.solver.FlowShopMove;
import dev.telar.model.Problem;
import dev.telar.model.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MoveCheckTest {

    private static final Problem SHOP = Telar.read(Path.of("data/print-shop.json"));

    @TempDir
    Path folder;

    /** Forgets to put the job back. */
    public static final class Loses extends FlowShopMove {
        @Override
        protected void edit(SequenceEditor jobs, RandomGenerator random) {
            jobs.remove(0);
        }
    }

    @Test
    void aSoundMovePasses() throws IOException {
        assertThat(MoveCheck.run(SHOP, config("dev.telar.flowshop.solver.DestroyAndRebuild"), 20)
                        .objective())
                .isLessThan(Telar.solve(SHOP, SolveOptions.defaults().withConfig("fifo"))
                        .objective());
    }

    @Test
    void aMoveThatLosesAJobFails() throws IOException {
        Path config = config(Loses.class.getName());

        assertThatThrownBy(() -> MoveCheck.run(SHOP, config, 20))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Loses");
    }

    @Test
    void aMoveThatNeverRanDoesNotPass() throws IOException {
        Problem trivial = Telar.read(Examples.write(folder, "two.txt", "2 2\n0 1 1 5\n0 5 1 1\n"));
        Path config = config(Loses.class.getName());

        assertThatThrownBy(() -> MoveCheck.run(trivial, config, 20)).hasMessageContaining("no move was tried");
    }

    private Path config(String move) throws IOException {
        return Examples.write(
                folder,
                "move.xml",
                Files.readString(Path.of("examples/custom-move/reinsert-block.xml"))
                        .replace("example.ReinsertBlock", move)
                        .replaceAll("<property name=\"length\".*", ""));
    }
}
