package dev.telar.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.model.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {

    @Test
    void aFailureHalfwayLeavesTheEarlierFileWhole(@TempDir Path folder) {
        Path file = Examples.write(folder, "plan.json", "earlier");

        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write("half");
                    out.flush();
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("plan.json", "No space left");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }
}
