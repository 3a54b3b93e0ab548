package dev.telar;

import dev.telar.model.SolveOptions;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.solver.BundledConfigs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Problems for tests, written as JSON with single quotes. */
public final class Examples {

    public static final Path WORKSHOP = Path.of("data/workshop.json");
    public static final Path CASES = Path.of("src/test/resources/cases");

    public static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

    private Examples() {}

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A parallel problem with these keys, in a file named orders.json. */
    public static Path parallelFile(Path folder, String keys) {
        return write(folder, "orders.json", ("{'type': 'parallel', " + keys + "}").replace('\'', '"'));
    }

    public static ParallelProblem parallel(Path folder, String keys) {
        return (ParallelProblem) Telar.read(parallelFile(folder, keys));
    }

    /** A repeatable solve on two threads. */
    public static SolveOptions steps(int count) {
        return SolveOptions.defaults().withSteps(count).withThreads(2);
    }

    /** The path of a bundled config's copy in which Timefold checks every move and score. */
    public static String asserting(String type, String name, Path folder) {
        String xml = BundledConfigs.text(type, name)
                .replace("<solutionClass>", "<environmentMode>TRACKED_FULL_ASSERT</environmentMode><solutionClass>");
        return write(folder, "mine.xml", xml).toString();
    }
}
