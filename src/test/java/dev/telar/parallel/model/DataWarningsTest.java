package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataWarningsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            N | Parka  | parka  | efficiencies names "Parka", which no job has. Did you mean "parka"?
            N | parka  | parkas | setups names "parkas", which no job has. Did you mean "parka"?
            M | jacket | parka  | "N" has no row in efficiencies, so it can make nothing.
            N | jacket | parka2 |
            """)
    void aSlipInANameDrawsAWarningAndAnotherProductDoesNot(String machine, String made, String setUp, String warning) {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'M'}, {'id': 'N'}], 'jobs': [{'id': 'A', 'product': 'parka', 'duration': 1}],
                'efficiencies': [{'machine': 'M', 'product': 'parka', 'efficiency': 1},
                  {'machine': '%s', 'product': '%s', 'efficiency': 1}],
                'setups': [{'to': '%s', 'duration': 1}]""".formatted(machine, made, setUp));

        assertThat(problem.warnings()).hasSize(warning == null ? 0 : 1).allMatch(text -> text.startsWith(warning));
    }
}
