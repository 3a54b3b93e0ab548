package dev.telar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as the first release wrote them. They are never edited: every later release must open them. */
class FormatOneTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"parallel, 37.016667", "flowshop, 560", "molds, 169381", "hedging, 7340755.6605147"})
    void storedProblemsPlansAndConfigsOpenWhole(String type, BigDecimal objective) {
        Path stored = Examples.FORMAT_1.resolve(type);
        List<String> warnings = new ArrayList<>();
        ReadOptions options = ReadOptions.defaults().withWarnings(warnings::add);

        for (String problem : List.of("problem.json", "problem.xlsx", "tables")) {
            for (String plan : List.of("plan.json", "plan.csv", "plan.xlsx")) {
                Result checked =
                        Telar.check(Telar.read(stored.resolve(problem), options), stored.resolve(plan), options);
                assertThat(checked.verdict().violations()).isEmpty();
                assertThat(checked.objective()).isEqualByComparingTo(objective);
            }
        }
        for (String config : List.of("default.xml", "custom-moves.xml")) {
            SolveOptions tuned =
                    Examples.steps(1).withConfig(stored.resolve(config).toString());
            assertThat(Telar.solve(Telar.read(stored.resolve("problem.json")), tuned)
                            .verdict()
                            .valid())
                    .isTrue();
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNewerVersionIsRefusedAsSuchWhateverElseItHolds() {
        Path newer = Examples.write(folder, "newer.json", "{\"formatVersion\": 3, \"type\": \"jobshop\", \"jobs\": 3}");
        Path tables = folder.resolve("tables");
        Telar.convert(Examples.WORKSHOP, ReadOptions.defaults(), tables);
        Examples.write(tables, "settings.csv", "setting,value\nformatVersion,3\ntype,jobshop\nhorizon,3\n");

        assertThatThrownBy(() -> Telar.read(newer)).hasMessageContaining("3 is newer than this release reads");
        assertThatThrownBy(() -> Telar.read(tables)).hasMessageContaining("3 is newer than this release reads");
        assertThatThrownBy(() -> Telar.check(Telar.read(Examples.WORKSHOP), newer))
                .hasMessageContaining("3 is newer than this release reads");
    }
}
