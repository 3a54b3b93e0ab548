package dev.telar.parallel.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.parallel.model.ParallelProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts a slash is a line's end. A route row is shown as job.step@machine=time. */
class JobShopLayoutsTest {

    private static final String FLEXIBLE = "2 3 1.33/2 2 1 4 3 5 1 2 6/1 1 3 7";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3/0 4 2 5 1 6/1 7 0 8 2 9",
                "2\t3/1 4 3 5 2 6/2 7 1 8 3 9",
                "#+++/# instance tiny/# Tiny 2x3 instance, by nobody/2 3/0 4 2 5 1 6/1 7 0 8 2 9/++ EOF ++",
                "Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound/2 3 11 12 30 24"
                        + "/Times/4 5 6/7 8 9/Machines/1 3 2/2 1 3",
                "2 3/Times/4 5 6/7 8 9/Machines/1 3 2/2 1 3",
                "2 3/4 5 6/7 8 9/1 3 2/2 1 3",
                "2 3/3 1 1 4 1 3 5 1 2 6/3 1 2 7 1 1 8 1 3 9",
                "2 3 1/3 1 0 4 1 2 5 1 1 6/3 1 1 7 1 0 8 1 2 9"
            })
    void everyLayoutGivesTheSameRoutes(String text) {
        assertThat(routes(read("shop.txt", text))).isEqualTo("1.1@1=4 1.2@3=5 1.3@2=6 2.1@2=7 2.2@1=8 2.3@3=9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.fjs", "shop.txt"})
    void aFlexibleStepHasSeveralMachines(String name) {
        assertThat(routes(read(name, FLEXIBLE))).isEqualTo("1.1@1=4 1.1@3=5 1.2@2=6 2.1@3=7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    2 3/0 4 1 5 2 6/0 7 1 8 2 9             | flowshop
                    4 2/1 5 0 8/2 2 1 4                     | flowshop
                    4 2/1 5 0 8/0 2 1 4/0 1 1 1/0 3 1 3     | parallel
                    2 4/1 1 1 5/1 1 2 6                     | flowshop
                    2 3/1 2 3/3 2 1                         | flowshop
                    """)
    void whatCanBeAFlowShopStaysOne(String text, String type) {
        assertThat(read("shop.txt", text).type()).isEqualTo(type);
    }

    @Test
    void theExtensionSettlesAFileThatFitsBoth() {
        assertThat(routes(read("shop.fjs", "2 4/1 1 1 5/1 1 2 6"))).isEqualTo("1.1@1=5 2.1@2=6");
    }

    @Test
    void aFileOfSeveralNeedsAnInstance() {
        Path file = Examples.write(folder, "shops.txt", "first\n1 2\n1 3 0 4\nsecond\n1 2\n0 5 1 6");

        assertThat(routes(Telar.read(file, ReadOptions.defaults().withInstance(2))))
                .isEqualTo("1.1@1=5 1.2@2=6");
        assertThatThrownBy(() -> Telar.read(file)).hasMessageContainingAll("2 problems", "--instance");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.json", "shop.xlsx", "tables"})
    void aLayoutIsConvertedWithItsRoutes(String name) throws IOException {
        Problem shop = read("shop.fjs", FLEXIBLE);
        Telar.convert(folder.resolve("shop.fjs"), ReadOptions.defaults(), folder.resolve(name));
        Telar.convert(folder.resolve(name), ReadOptions.defaults(), folder.resolve("again.json"));

        assertThat(routes(Telar.read(folder.resolve(name)))).isEqualTo(routes(shop));
        assertThat(Files.readString(folder.resolve("again.json"))).contains("\"formatVersion\": 2");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
                    a.fjs | 2 3/2 2 1 4 3 5 1 2/1 1 3 7     | line 2: the row's 8 numbers do not fit its counts
                    a.fjs | 2 3/1 1 1 4/1 1 4 7             | line 3: "4" is not one of the 3 machines
                    a.fjs | 2 3/1 1 1 4/1 1 2 7x            | line 3: "7x" is not a time
                    a.fjs | 2 3/1 1 1 4                     | the file ends before row 2 of 2
                    a.fjs | 1 3/1 1 1 4/1 1 2 7             | line 3: the problem above is complete
                    a.fjs | 1 3/1 2 1 4 1 5                 | step 1 has two times on machine 1
                    a.fjs | 1 70000/1 1 1 4                 | over the limit of 65,535
                    a.txt | 2 3/0 4 2 5 1 6/1 7 0 8 2       | line 3: the row has 5 numbers, and needs 6
                    a.txt | 2 3/0 4 2 5 1 6/1 7 0 8 3 9     | line 3: the file has both a machine 0 and a machine 3
                    a.txt | 2 2/Times/4 5/7 8/Machines/1 2  | the file ends before row 2 of 2
                    """)
    void aDamagedFileIsRefusedAtItsLine(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private Problem read(String name, String text) {
        return Telar.read(Examples.write(folder, name, text.replace('/', '\n')));
    }

    private static String routes(Problem problem) {
        return ((ParallelProblem) problem)
                .routes().stream()
                        .map(row -> row.job() + "." + row.step() + "@" + row.machine() + "=" + row.duration())
                        .collect(Collectors.joining(" "));
    }
}
