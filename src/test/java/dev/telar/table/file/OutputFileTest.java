package dev.telar.table.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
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

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPrivateFilesDraftIsPrivateWhileItIsWritten(@TempDir Path folder) throws IOException {
        Path file = Examples.write(folder, "plan.json", "earlier");
        Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(file, own);

        OutputFile.write(file, out -> {
            try (Stream<Path> files = Files.list(folder)) {
                assertThat(files)
                        .hasSize(2)
                        .allSatisfy(each ->
                                assertThat(Files.getPosixFilePermissions(each)).isEqualTo(own));
            }
        });

        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(own);
    }
}
