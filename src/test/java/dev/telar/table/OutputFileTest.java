package dev.telar.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.model.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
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

    @Test
    void noFileOfASetIsReplacedUnlessAllAreWritten(@TempDir Path folder) {
        Path jobs = Examples.write(folder, "jobs.csv", "earlier");
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        files.put(jobs, out -> out.write("later"));
        files.put(folder.resolve("machines.csv"), out -> {
            throw new IOException("No space left on device");
        });

        assertThatThrownBy(() -> OutputFile.writeAll(files)).hasMessageContaining("machines.csv: cannot be written");
        assertThat(jobs).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("jobs.csv");
    }
}
