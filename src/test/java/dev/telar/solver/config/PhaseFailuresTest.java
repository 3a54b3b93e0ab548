package dev.telar.solver.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.BadInputException;
import dev.telar.parallel.solver.ParallelModel;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhaseFailuresTest {

    @TempDir
    Path folder;

    @Test
    void aFailureInsideTheJdkBelongsToTheCodeThatCalledIt() {
        Config config = Config.load(
                ParallelModel.DOMAIN,
                Examples.write(folder, "mine.xml", "<solver/>").toString());
        Config.Phase phase = config.searchPhases().get(0);
        RuntimeException ours = from("dev.telar.parallel.search.Schedule");

        assertThat(PhaseFailures.of(ours, config, phase)).isSameAs(ours);
        assertThat(PhaseFailures.of(from("example.MyMove"), config, phase))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("mine.xml", "Index 0", "example.MyMove, line 7");
    }

    private static RuntimeException from(String caller) {
        RuntimeException failure = new IndexOutOfBoundsException("Index 0");
        failure.setStackTrace(Stream.of("jdk.internal.util.Preconditions", "java.util.ArrayList", caller)
                .map(name -> new StackTraceElement(name, "get", null, 7))
                .toArray(StackTraceElement[]::new));
        return failure;
    }
}
