package dev.telar.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.Variable;
import dev.telar.Types;
import dev.telar.model.Problem;
import dev.telar.program.MpsOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's integer program in SCIP. Its quantities are fractions, which is far easier, and are then rounded down.
 */
final class MoldsPeer {

    private MoldsPeer() {}

    static Optional<BigDecimal> solve(Problem problem, Duration time) {
        ModelBuilder model = new ModelBuilder();
        assertThat(model.importFromMpsString(mps(problem))).isTrue();
        List<Variable> quantities = IntStream.range(0, model.numVariables())
                .mapToObj(model::varFromIndex)
                .filter(variable -> variable.getName().startsWith("x_"))
                .toList();
        quantities.forEach(quantity -> quantity.setIntegrality(false));
        ModelSolver solver = new ModelSolver("scip");
        solver.setTimeLimit(time);
        solver.solve(model);
        return solver.hasSolution()
                ? Optional.of(BigDecimal.valueOf(quantities.stream()
                        .mapToDouble(quantity ->
                                quantity.getObjectiveCoefficient() * Math.floor(solver.getValue(quantity) + 1e-6))
                        .sum()))
                : Optional.empty();
    }

    private static String mps(Problem problem) {
        try {
            StringWriter text = new StringWriter();
            MpsOutput.write(Types.of(problem).program(problem), text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
