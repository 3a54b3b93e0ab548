package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, the jar and the archive, as real processes outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {

    @TempDir
    Path folder;

    @Test
    void theJarRunsAlone() throws Exception {
        assertThat(new Processes(folder).jar("-Xmx256m", "configs").out()).contains("custom-moves");
        assertThat(new Processes(folder).jar("-Xmx256m", "--version").out())
                .matches("telar \\d+\\.\\d+\\.\\d+ \\(Timefold Solver 1\\.32\\.0\\)\\R");
    }

    @Test
    void theArchiveHoldsAllThatAPlantNeedsAndItsLauncherRuns() throws Exception {
        String name = "telar-" + Telar.version().split(" ")[1];
        Path place = Files.createDirectory(folder.resolve("my tools"));
        Processes processes = new Processes(folder);

        processes.run(
                "tar",
                "-xzf",
                Path.of("target", name + ".tar.gz").toAbsolutePath().toString(),
                "-C",
                "my tools");
        Path home = place.resolve(name);
        Ran solved = processes.run(
                home.resolve("telar").toString(),
                "solve",
                home.resolve("data/workshop.xlsx").toString(),
                "--config",
                home.resolve("solverConfig/parallel/exact.xml").toString());

        assertThat(solved.err()).isEmpty();
        assertThat(solved.out()).contains("proven optimal");
        assertThat(home.resolve("telar.cmd")).content().contains("telar.jar", "\r\n");
        assertThat(home.resolve("THIRD-PARTY.txt"))
                .content()
                .contains("timefold-solver-core", "fastcsv", "chart.js")
                .contains("(MIT) Bootstrap")
                .doesNotContain("Unknown license", "ortools");
        assertThat(home.resolve("docs/schema/problem.schema.json")).exists();
        assertThat(Path.of("target", name + ".zip")).isNotEmptyFile();
    }

    @Test
    void bashCompletesCommandsAndFlags() throws Exception {
        Examples.write(folder, "completion", Ran.run("completion").out());
        String script = "source completion; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1));"
                + " COMP_LINE=\"$*\"; _complete_telar; echo \"${COMPREPLY[@]}\"";

        assertThat(new Processes(folder)
                        .run("bash", "-c", script, "bash", "telar", "tra")
                        .out())
                .isEqualTo("tradeoff\n");
        assertThat(new Processes(folder)
                        .run("bash", "-c", script, "bash", "telar", "solve", "--fre")
                        .out())
                .isEqualTo("--freeze-until\n");
    }
}
