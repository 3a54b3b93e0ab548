package dev.telar;

import dev.telar.model.SolveOptions;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.solver.config.BundledConfigs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Problems for tests, written as JSON with single quotes. */
public final class Examples {

    public static final Path WORKSHOP = Path.of("data/workshop.json");
    public static final Path CASES = Path.of("src/test/resources/cases");

    public static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
    public static final Path FILES = Path.of("src/test/resources/files");
    public static final Path PAINT_WORKS = Path.of("src/test/resources/format-2/plant.json");
    public static final Path CRATES = Path.of("src/test/resources/format-2-coupled/problem.json");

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

    /** A folder of CSV files from a text such as "jobs: id,duration~A,5 # machines: id~M", where ~ ends a line. */
    public static Path csvFolder(Path parent, String sheets) {
        try {
            Path folder = Files.createTempDirectory(parent, "plant");
            for (String sheet : sheets.split("#")) {
                String[] parts = sheet.split(": ", 2);
                write(folder, parts[0].strip() + ".csv", parts[1].strip().replace('~', '\n'));
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
