package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceCommandTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reproduce | bicriteria, large-scale, hedging, molds, flowshop",
                "reproduce hedgin | Did you mean \"hedging\"?",
                "reproduce everything --full | large-scale",
                "reproduce molds --time soon | \"soon\" is not a time",
                "reproduce molds --ful | Did you mean --full?"
            })
    void aSlipIsRefusedWithWhatToType(String line, String advice) {
        Ran ran = Ran.run(line.split(" "));

        assertThat(ran.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains(advice);
    }
}
