package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.parallel.model.SmallPlants;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on plants whose machines depend on each other. */
class CoupledCommandsTest {

    private static final String IMPOSSIBLE = """
            'machines': [{'id': 'M'}], 'setups': [{'from': 'A', 'to': 'B', 'duration': 'forbidden'},
                                                  {'from': 'B', 'to': 'A', 'duration': 'forbidden'}],
            'jobs': [{'id': 'A', 'duration': 1, 'due': 1}, {'id': 'B', 'duration': 2, 'due': 2}]""";

    @TempDir
    Path folder;

    @Test
    void solveWritesItsBestPlanAndExitsWithOne() {
        Examples.parallelFile(folder, IMPOSSIBLE);

        Ran solved = Ran.line(folder, "solve @orders.json --steps 2 --out @plan.json");
        Ran piped = Ran.line(folder, "solve @orders.json --steps 2 --out -");

        assertThat(solved.status()).isEqualTo(1);
        assertThat(solved.out())
                .contains("It is proved that no plan keeps every rule.", "[forbidden-changeover]")
                .doesNotContain("passed the checker", "Bound");
        assertThat(folder.resolve("plan.json"))
                .content()
                .contains("\"optimal\": false", "\"infeasible\": true", "\"violations\"");
        assertThat(piped.status()).isEqualTo(1);
        assertThat(piped.out()).startsWith("{");
        assertThat(piped.err()).contains("It is proved", "[forbidden-changeover]");
    }

    @Test
    void tradeoffAndBenchmarkSayThatThereIsNoValidPlan() {
        Examples.parallelFile(folder, IMPOSSIBLE);

        Ran traded = Ran.line(folder, "tradeoff @orders.json --steps 2 --out @curve.html");
        Ran compared = Ran.line(folder, "benchmark @orders.json --steps 2 --config default --out @runs");

        assertThat(traded.status()).isEqualTo(1);
        assertThat(folder.resolve("curve.html")).content().contains("cannot be run as it is");
        assertThat(compared.status()).isEqualTo(1);
        assertThat(compared.err()).contains("no plan keeps every rule", "forbidden changeover");
    }

    @Test
    void checkReportsADeadlock() {
        Examples.parallelFile(folder, SmallPlants.ROUTED);
        Examples.write(folder, "plan.csv", "job,step,machine\nB,2,Cut\nA,10,Cut\nA,20,Sew\nB,1,Sew\nC,,Sew2");

        Ran checked = Ran.line(folder, "check @orders.json @plan.csv --out @plan.html");

        assertThat(checked.status()).isEqualTo(1);
        assertThat(checked.out()).contains("The plan breaks 1 rule:\n  [deadlock] These tasks wait for each other");
    }

    /** Left free, A would be cut at once and be late by 1. Behind B, whose steps are frozen, it ends at 15. */
    @Test
    void frozenStepsStayAhead() {
        Examples.parallelFile(folder, SmallPlants.ROUTED);
        Examples.write(folder, "old.csv", "job,step,machine,start\nB,2,Cut,5\nA,10,Cut,6\nB,1,Sew,0\nA,20,Sew,11");

        Ran free = Ran.line(folder, "solve @orders.json --steps 2 --from @old.csv --out -");
        Ran frozen = Ran.line(folder, "solve @orders.json --steps 2 --from @old.csv --freeze-until 6 --out -");

        assertThat(free.out()).contains("\"objective\": 1,");
        assertThat(frozen.out()).contains("\"objective\": 7,", "\"frozen\": 1", "\"new\": 1");
    }
}
