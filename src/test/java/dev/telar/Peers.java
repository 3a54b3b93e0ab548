package dev.telar;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import dev.telar.model.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Other people's solvers, as judges of the integer programs that Telar writes. */
public final class Peers {

    private Peers() {}

    /** The optimum that OR-Tools' SCIP finds in the problem's MPS file. */
    public static double orTools(Problem problem, Path folder) throws IOException {
        Path file = folder.resolve("program.mps");
        Telar.write(problem, file);
        Loader.loadNativeLibraries();
        ModelBuilder model = new ModelBuilder();
        // importFromMpsFile refuses every file in this release, even one that OR-Tools wrote.
        assertThat(model.importFromMpsString(Files.readString(file))).isTrue();
        ModelSolver solver = new ModelSolver("scip");
        assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
        return solver.getObjectiveValue();
    }

    /** The optimum that CBC finds in the problem's LP file. The test is skipped where there is no CBC. */
    public static double cbc(Problem problem, Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("program.lp");
        Path answer = folder.resolve("answer.txt");
        Telar.write(problem, file);
        Process cbc = new ProcessBuilder(
                        program("cbc").toString(), file.toString(), "solve", "solution", answer.toString())
                .redirectOutput(folder.resolve("cbc.log").toFile())
                .start();
        assertThat(cbc.waitFor()).isZero();
        String verdict = Files.readAllLines(answer).get(0);
        assertThat(verdict).startsWith("Optimal");
        return Double.parseDouble(verdict.substring(verdict.lastIndexOf(' ')));
    }

    /** The first of these programs on the PATH. If there is none, the test is skipped with a notice. */
    public static Path program(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            System.err.println("A test is skipped, since " + names[0] + " is not installed.");
        }
        return found.orElseGet(() -> Assumptions.abort(names[0] + " is not installed"));
    }
}
