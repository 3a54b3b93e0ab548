package dev.telar.molds.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.model.Violation;
import dev.telar.molds.Plants;
import dev.telar.molds.model.MoldsPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Molds problems and plans, from file to verdict. */
class MoldsFilesTest {

    private static final String PLANT = """
            'pieces': [{'id': 'cap', 'demand': 1500, 'weight': 3}, {'id': 'lid', 'demand': 900}],
            'molds': [{'id': 'F1', 'setup': 1}, {'id': 'F2', 'setup': 1}],
            'machines': [{'id': 'M1', 'available': 11}, {'id': 'M2', 'available': 11}],
            'rates': [{'piece': 'cap', 'mold': 'F1', 'rate': 100}, {'piece': 'cap', 'mold': 'F2', 'rate': 125},
              {'piece': 'lid', 'mold': 'F2', 'rate': 100, 'setup': 0.5}],
            'fits': [{'mold': 'F1', 'machine': 'M1'}, {'mold': 'F2', 'machine': 'M1'}, {'mold': 'F2', 'machine': 'M2'}]
            """;

    @TempDir
    private Path folder;

    @Test
    void aPlanShowsItsTimelineShortfallsAndSharesAndReadsBack() throws IOException {
        Problem problem = Telar.read(Plants.file(folder, PLANT));
        Result result = Telar.solve(problem, Examples.steps(3));

        // 2,050 of 2,400 pieces, and 5,050 of 5,400 by weight.
        assertThat(result.verdict().metrics())
                .hasToString("{weightedQuantity=5050, demandMet=0.854167, weightedDemandMet=0.935185}");
        for (String name : List.of("plan.csv", "plan.json")) {
            Telar.write(result, folder.resolve(name));
            assertThat(Telar.check(problem, folder.resolve(name)).plan()).isEqualTo(result.plan());
        }
        assertThat(Files.readString(folder.resolve("plan.json")))
                .contains(
                        "{\"piece\": \"lid\", \"quantity\": 350}",
                        "{\"machine\": \"M2\", \"mold\": \"F2\", \"piece\": \"lid\","
                                + " \"quantity\": 550, \"start\": 5.5, \"end\": 11}");
    }

    @Test
    void whatCannotBeMadeIsAWarningAndAShortfall() {
        List<String> warnings = new ArrayList<>();
        String odd = PLANT.replace("{'mold': 'F1', 'machine': 'M1'}, ", "")
                .replace("'pieces': [", "'pieces': [{'id': 'tap', 'demand': 7}, ");

        Problem problem =
                Telar.read(Plants.file(folder, odd), ReadOptions.defaults().withWarnings(warnings::add));

        assertThat(String.join("\n", warnings)).contains("no mold makes \"tap\"", "no machine takes \"F1\"");
        assertThat(((MoldsPlan) Telar.solve(problem, Examples.steps(3)).plan()).shortfalls())
                .hasToString("{tap=7, cap=250, lid=900}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'demand': 900 | 'demand': -9 | line 1: pieces row 2 ("lid"), demand: -9 is negative
            'rate': 125 | 'rate': 0 | rates row 2, rate: 0 is not above 0
            'piece': 'lid' | 'piece': 'lod' | "lod" is not among the pieces. Did you mean "lid"?
            'F2', 'rate': 125 | 'F1', 'rate': 125 | "cap" in "F1" is given twice
            'machine': 'M2' | 'machine': 'oven' | fits row 3, machine: "oven" is not among the machines
            'id': 'F2' | 'id': 'F1' | molds row 2 ("F1"), id: "F1" is given twice
            'demand': 900 | 'demand': 1e14, 'weight': 0.0101 | the objective could overflow
            """)
    void aBadRowIsRefusedByName(String right, String wrong, String message) {
        assertThatThrownBy(() -> Telar.read(Plants.file(folder, PLANT.replace(right, wrong))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M1,F1,cap,1001 | available
            M1,F1,cap,1000;M2,F2,cap,501 | demand
            M1,F2,cap,10;M2,F2,lid,10 | mold-twice
            M2,F1,cap,10 | fit
            M1,F1,lid,10 | rate
            M1,F1,cap,2.5 | quantity
            M1,F1,cap,-1 | quantity
            M9,F1,cap,1 | unknown-machine
            M1,F1,cap,400;M1,F2,cap,125;M1,F1,cap,400 | available
            """)
    void theCheckerNamesTheRuleThatAnEditedPlanBreaks(String rows, String rule) {
        Path plan = Examples.write(folder, "plan.csv", "machine,mold,piece,quantity\n" + rows.replace(';', '\n'));

        assertThat(Telar.check(Telar.read(Plants.file(folder, PLANT)), plan)
                        .verdict()
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.5, overlap", "1, 2.5, duration", "10.5, 11.5, available"})
    void aJsonPlansTimesAreCheckedAsGiven(String start, String end, String rule) {
        Path plan = Examples.write(
                folder,
                "plan.json",
                ("{'runs': [{'machine': 'M1', 'mold': 'F1', 'piece': 'cap', 'quantity': 100, 'start': " + start
                                + ", 'end': " + end + "}]}")
                        .replace('\'', '"'));

        assertThat(Telar.check(Telar.read(Plants.file(folder, PLANT)), plan)
                        .verdict()
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(rule);
    }
}
