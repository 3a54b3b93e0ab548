package dev.telar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.model.BadInputException;
import dev.telar.model.Result;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Small problems whose right values were worked out by hand or by enumeration, and bad ones. */
class CasesTest {

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases/reference.csv", numLinesToSkip = 1)
    void givesTheKnownValueOrARefusal(String file, BigDecimal value, String refusal) {
        Path path = Examples.CASES.resolve(file);
        if (refusal != null) {
            assertThatThrownBy(() -> Telar.read(path))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll(file, refusal);
            return;
        }
        Result result = Telar.solve(Telar.read(path), Examples.steps(5));

        assertThat(result.objective()).isEqualByComparingTo(value);
        assertThat(result.optimal()).isTrue();
    }
}
