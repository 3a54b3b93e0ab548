package dev.telar.hedging.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.Violation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hedging problems and plans, from file to verdict. */
class HedgingFilesTest {

    private static final String MACHINE = """
            {"type": "hedging", "capacity": 10, "meanTimeToFailure": 8, "meanTimeToRepair": 2,
             "parts": [{"id": "A", "demand": 4, "cost": 3}, {"id": "B", "demand": 1, "cost": 1}]}""";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "demand": 1 | "demand": 5 | the total demand is 9, and the effective capacity only 8 (10 x an availability
            "demand": 1 | "demand": 4 | the total demand is 8, and the effective capacity only 8
            "cost": 1 | "cost": -1 | line 2: parts row 2 ("B"), cost: -1 is negative
            "meanTimeToRepair": 2 | "meanTimeToRepair": 0 | meanTimeToRepair: 0 is not above 0
            "capacity": 10, | `` | capacity: the value is missing
            "id": "B" | "id": "A" | "A" is given twice
            """)
    void badInputIsRefusedByName(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(MACHINE.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "3.999999999999", "1e-25"})
    void aPlanReadsBackWhateverItsMagnitudes(String demand) {
        Problem problem = read(MACHINE.replace("\"demand\": 1", "\"demand\": " + demand));
        Result result = Telar.solve(problem, Examples.steps(5));

        for (String name : List.of("plan.csv", "plan.json")) {
            Telar.write(result, folder.resolve(name));
            assertThat(Telar.check(problem, folder.resolve(name)).verdict()).isEqualTo(result.verdict());
        }
    }

    @Test
    void theCheckerListsEveryBrokenRule() {
        Path plan = Examples.write(folder, "plan.json", """
                {"priorities": [{"part": "A", "hedgingPoint": 3, "cost": 153.6},
                 {"part": "A", "hedgingPoint": 0, "cost": 0}, {"part": "Z", "hedgingPoint": 0, "cost": 0}]}""");

        assertThat(Telar.check(read(MACHINE), plan).verdict().violations())
                .extracting(Violation::rule)
                .containsExactly("hedging-point", "repeated", "unknown-part", "missing");
    }

    private Problem read(String json) {
        return Telar.read(Examples.write(folder, "parts.json", json));
    }
}
