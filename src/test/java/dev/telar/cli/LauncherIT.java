package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Telar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the jar, as real processes in another folder. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherIT {

    private static final String LAUNCHER = Path.of("telar").toAbsolutePath().toString();
    private static final String PLANT =
            Path.of("data/garment-plant.json").toAbsolutePath().toString();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR =
            Path.of("target/telar.jar").toAbsolutePath().toString();

    @TempDir
    Path folder;

    @Test
    void solvesTheGarmentPlantAndIsSilentInAPipe() throws Exception {
        assertThat(start(LAUNCHER, "solve", PLANT, "--steps", "2", "--out", "plan.csv")
                        .waitFor())
                .isZero();

        assertThat(folder.resolve("out")).content().contains("2,000 jobs on 45 machines", "Wrote plan.csv");
        assertThat(folder.resolve("err")).isEmptyFile();
        assertThat(start(LAUNCHER, "check", PLANT, "plan.csv").waitFor()).isZero();
    }

    @Test
    void theJarRunsAloneAndListsItsConfigs() throws Exception {
        assertThat(start(JAVA, "-jar", JAR, "configs").waitFor()).isZero();
        assertThat(folder.resolve("out")).content().contains("custom-moves");

        assertThat(start(JAVA, "-jar", JAR, "--version").waitFor()).isZero();
        assertThat(folder.resolve("out"))
                .content()
                .matches("telar \\d+\\.\\d+\\.\\d+ \\(Timefold Solver 1\\.32\\.0\\)\\R");
    }

    @Test
    void sigtermWritesTheBestPlanSoFar() throws Exception {
        Process solving =
                start(JAVA, "-Dtelar.terminal=true", "-jar", JAR, "solve", PLANT, "--time", "1h", "--out", "plan.json");
        while (solving.isAlive() && !Files.readString(folder.resolve("err")).contains("best")) {
            Thread.sleep(50);
        }

        solving.destroy();

        assertThat(solving.waitFor()).isZero();
        assertThat(folder.resolve("out")).content().contains("Stopped after");
        assertThat(Telar.check(Telar.read(Path.of(PLANT)), folder.resolve("plan.json"))
                        .verdict()
                        .valid())
                .isTrue();
    }

    private Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }
}
