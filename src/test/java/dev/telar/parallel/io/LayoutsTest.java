package dev.telar.parallel.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.Task;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutsTest {

    private static final String CICIRELLO = String.join(
            "\n",
            "Problem Instance: 1",
            "Begin Problem Specification",
            "Process Times:\n4\n3",
            "Weights:\n2\n1",
            "Duedates:\n5\n4",
            "Setup Times:\n-1\t0\t1\n-1\t1\t7\n0\t1\t2\n1\t0\t9",
            "End Problem Specification\n");
    private static final String VALLADA = """
            3 2 1
            2
            0 4 1 9
            0 5 1 9
            0 20 1 6
            SSD
            M0
            0 1 7
            3 0 7
            7 7 0
            M1
            0 8 8
            8 0 8
            8 8 0
            """;

    @TempDir
    Path folder;

    @Test
    void cicirelloCountsJobsFromZeroAndHasFirstSetups() {
        // Job 1 ends at 1 + 4, on time; job 2 ends at 5 + 2 + 3, which is 6 late.
        Result result = solve(CICIRELLO);

        assertThat(result.objective()).isEqualByComparingTo("6");
        assertThat(((ParallelPlan) result.plan()).tasks()).extracting(Task::job).containsExactly("1", "2");
    }

    @Test
    void valladaRowsAreTheJobBefore() {
        // Machine 1 runs job 1, a setup of 1, and job 2; machine 2 runs job 3.
        Result result = solve(VALLADA);

        assertThat(result.objective()).isEqualByComparingTo("10");
        assertThat(((ParallelPlan) result.plan()).tasks())
                .extracting(Task::job, Task::machine)
                .containsExactly(tuple("1", "1"), tuple("2", "1"), tuple("3", "2"));
    }

    @Test
    void valladaMayOpenWithTheTwoSizesAlone() {
        assertThat(solve(VALLADA.replace("3 2 1\n2\n", "3 2\n")).objective()).isEqualByComparingTo("10");
    }

    @Test
    void aDamagedFileIsRefusedAtItsLine() {
        assertThatThrownBy(() -> solve(VALLADA.replace("3 0 7", "3 0"))).hasMessageContainingAll("line 11", "\"M1\"");
        assertThatThrownBy(() -> solve(VALLADA.replace("0 20 1 6", "0 20 2 6")))
                .hasMessageContainingAll("line 5", "0 to 1");
        assertThatThrownBy(() -> solve(VALLADA.replace("8 8 0\n", ""))).hasMessageContaining("the file ends");
        assertThatThrownBy(() -> solve(CICIRELLO.replace("2\n1\nDue", "2\nDue")))
                .hasMessageContainingAll("line 8", "a weight");
        assertThatThrownBy(() -> solve("1 2 3")).hasMessageContaining("nor a known benchmark layout");
    }

    private Result solve(String text) {
        return Telar.solve(Telar.read(Examples.write(folder, "instance.txt", text)), Examples.steps(2));
    }
}
