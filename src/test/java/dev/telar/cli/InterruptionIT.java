package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals, kills and disks that fill, on real processes. */
@DisabledOnOs(OS.WINDOWS)
class InterruptionIT {

    private static final String PLANT = Processes.example("garment-plant.json");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "INT"})
    void aSignalWritesTheBestPlanSoFar(String signal) throws Exception {
        Assumptions.assumeFalse(
                signal.equals("INT") && ignoresInterrupts(), "A background shell passes on SIGINT as ignored.");
        Process solving = new Processes(folder)
                .start(
                        Processes.JAVA,
                        "-Dtelar.terminal=true",
                        "-jar",
                        Processes.JAR,
                        "solve",
                        PLANT,
                        "--time",
                        "1h",
                        "--out",
                        "plan.json");
        while (solving.isAlive() && !Files.readString(folder.resolve("err")).contains("best")) {
            Thread.sleep(50);
        }

        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + solving.pid())
                .start()
                .waitFor();

        assertThat(solving.waitFor()).isZero();
        assertThat(folder.resolve("out")).content().contains("Stopped after");
        assertThat(Telar.check(Telar.read(Path.of(PLANT)), folder.resolve("plan.json"))
                        .verdict()
                        .valid())
                .isTrue();
    }

    @Test
    void aKillDuringWritingLeavesTheEarlierFileWhole() throws Exception {
        Path file = Examples.write(folder, "plant.xlsx", "earlier");
        Process writing = new Processes(folder)
                .start(
                        Processes.JAVA,
                        "-jar",
                        Processes.JAR,
                        "generate",
                        "garment",
                        "--jobs",
                        "200000",
                        "--out",
                        "plant.xlsx");
        while (writing.isAlive() && drafts().isEmpty()) {
            Thread.sleep(5);
        }

        writing.destroyForcibly().waitFor();

        assertThat(drafts()).hasSize(1);
        assertThat(file).hasContent("earlier");
    }

    /** A limit on the size of files fails a write halfway, as a full disk does. */
    @Test
    void aDiskThatFillsLeavesTheEarlierFileWhole() throws Exception {
        Path file = Examples.write(folder, "plant.json", "earlier");

        Ran ran = new Processes(folder)
                .run(
                        "sh",
                        "-c",
                        "ulimit -f 64; exec \"$@\"",
                        "sh",
                        Processes.JAVA,
                        "-XX:-UsePerfData",
                        "-jar",
                        Processes.JAR,
                        "generate",
                        "garment",
                        "--out",
                        "plant.json");

        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("plant.json: cannot be written").doesNotContain("\tat ");
        assertThat(file).hasContent("earlier");
        assertThat(drafts()).isEmpty();
    }

    private List<String> drafts() {
        return Stream.of(folder.toFile().list())
                .filter(name -> name.endsWith(".tmp"))
                .toList();
    }

    private static boolean ignoresInterrupts() throws Exception {
        return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    }
}
