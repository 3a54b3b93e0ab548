package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import java.util.Objects;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Small files as planners save them. Each is of one kind, and its right value was worked out from its rows. */
class PlantFilesTest {

    @ParameterizedTest(name = "{0}: {5}")
    @CsvFileSource(files = "src/test/resources/files/expected.csv", numLinesToSkip = 1)
    void aFileGivesItsValueAndOnlyTheWarningThatItShould(
            String file, String flags, String value, String first, String warning, String note) {
        Ran ran = solve(file, flags);

        assertThat(ran.err()
                        .lines()
                        .filter(line -> !line.contains("is not UTF-8") && !line.contains("leaves out some pairs")))
                .as(note)
                .hasSize(
                        warning == null
                                ? 0
                                : ran.status() == 0
                                        ? 1
                                        : (int) ran.err().lines().count())
                .allSatisfy(line -> assertThat(line).contains(warning));
        assertThat(ran.status()).isEqualTo("refused".equals(value) ? Main.BAD_INPUT : Main.DONE);
        if (first != null) {
            assertThat(ran.out()).containsPattern("\"tasks\": \\[\\s*\\{\"job\": \"" + first + "\"");
        }
        if (value != null && ran.status() == Main.DONE) {
            double right = value.endsWith(".xlsx") ? objective(solve(value, flags)) : Double.parseDouble(value);
            assertThat(objective(ran)).isCloseTo(right, Offset.offset(0.001));
        }
    }

    private static Ran solve(String file, String flags) {
        return Ran.line(
                Examples.FILES,
                "solve @" + file + " --steps 3 --threads 1 --out - " + Objects.requireNonNullElse(flags, ""));
    }

    private static double objective(Ran ran) {
        return Double.parseDouble(ran.out().replaceFirst("(?s).*?\"objective\": ([-\\d.]+).*", "$1"));
    }
}
