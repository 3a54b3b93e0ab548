package example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.telar.Telar;
import dev.telar.benchmark.MoveCheck;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReinsertBlockTest {

    @Test
    void passesFullAssertionsAndImprovesOnItsStart() {
        Problem shop = Telar.read(Path.of("../../data/print-shop.json"));

        Result checked = MoveCheck.run(shop, Path.of("reinsert-block.xml"), 100);

        Result start = Telar.solve(shop, SolveOptions.defaults().withConfig("fifo"));
        assertTrue(checked.objective().compareTo(start.objective()) < 0);
    }
}
