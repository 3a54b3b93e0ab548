package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.time.Duration;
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
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        int status = Main.run(new Terminal(out, err, false, () -> Duration.ZERO), line.split(" "));

        assertThat(status).isEqualTo(Main.BAD_INPUT);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(advice);
    }
}
