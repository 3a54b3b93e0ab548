package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the README tells a new user to run. */
@DisabledOnOs(OS.WINDOWS)
class ReadmeIT {

    private static final Path EXAMPLE = Path.of("examples/library/src/main/java/example/PlanOrders.java");

    @TempDir
    Path folder;

    private String readme;

    @BeforeEach
    void standInACheckout() throws IOException {
        readme = Files.readString(Path.of("README.md"));
        Files.createSymbolicLink(folder.resolve("telar"), Path.of(Processes.LAUNCHER));
        Files.createSymbolicLink(folder.resolve("data"), Path.of("data").toAbsolutePath());
    }

    @AfterEach
    void removeLinks() throws IOException {
        Files.delete(folder.resolve("telar"));
        Files.delete(folder.resolve("data"));
    }

    @Test
    void itsSolveCommandsRunAsWritten() throws Exception {
        List<String> commands =
                readme.lines().filter(line -> line.startsWith("./telar solve")).toList();

        assertThat(commands).isNotEmpty();
        for (String command : commands) {
            Ran ran = new Processes(folder).run("sh", "-c", command);
            assertThat(ran.status()).isZero();
            assertThat(ran.err()).isEmpty();
            assertThat(ran.out()).contains("The plan passed the checker.");
        }
        assertThat(folder.resolve("plan.html")).content().contains("2,000 jobs on 45 machines");
    }

    @Test
    void itsJavaIsTheExampleProjectsAndRuns() throws Exception {
        List<String> shown = readme.split("```java\n")[1]
                .split("```")[0]
                .lines()
                .map(String::strip)
                .toList();

        assertThat(Files.readAllLines(EXAMPLE).stream().map(String::strip)).containsSequence(shown);
        Ran ran = new Processes(folder)
                .run(
                        Processes.JAVA,
                        "-cp",
                        Processes.JAR,
                        EXAMPLE.toAbsolutePath().toString());
        assertThat(ran.out()).contains("8 jobs on 3 machines", "proven optimal");
        assertThat(folder.resolve("plan.html")).isNotEmptyFile();
    }
}
