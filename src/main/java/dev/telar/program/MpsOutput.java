package dev.telar.program;

import static dev.telar.program.IntegerProgram.spell;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes an integer program in the free MPS format. A maximum is declared in an OBJSENSE section. */
public final class MpsOutput {

    private MpsOutput() {}

    public static void write(IntegerProgram program, Writer out) throws IOException {
        for (String note : program.notes) {
            out.write("* " + note + "\n");
        }
        out.write("NAME " + program.title + "\n");
        out.write(program.sense == IntegerProgram.Sense.MAXIMISE ? "OBJSENSE\n    MAX\n" : "");
        out.write("ROWS\n N  " + program.objective().name + "\n");
        List<IntegerProgram.Constraint> constraints = program.constraints();
        for (IntegerProgram.Constraint constraint : constraints) {
            out.write(" " + constraint.relation.inMps + "  " + constraint.name + "\n");
        }
        columns(program, constraints, out);
        out.write("RHS\n");
        for (IntegerProgram.Constraint constraint : constraints) {
            out.write(constraint.limit == 0 ? "" : entry("RHS", constraint.name, constraint.limit));
        }
        out.write("BOUNDS\n");
        for (IntegerProgram.Variable variable : program.variables) {
            out.write(variable.least() == 0 ? "" : bound("LO", "MI", variable, variable.least()));
            out.write(bound("UP", "PL", variable, variable.most()));
        }
        out.write("ENDATA\n");
    }

    private static void columns(IntegerProgram program, List<IntegerProgram.Constraint> constraints, Writer out)
            throws IOException {
        Map<IntegerProgram.Variable, StringBuilder> columns = new LinkedHashMap<>();
        for (IntegerProgram.Variable variable : program.variables) {
            double cost = program.objective().terms.getOrDefault(variable, 0.0);
            columns.put(variable, new StringBuilder(entry(variable.name(), program.objective().name, cost)));
        }
        constraints.forEach(constraint ->
                constraint.terms.forEach((variable, coefficient) -> Objects.requireNonNull(columns.get(variable))
                        .append(entry(variable.name(), constraint.name, coefficient))));
        out.write("COLUMNS\n");
        for (boolean whole : new boolean[] {true, false}) {
            out.write("    MARKER 'MARKER' " + (whole ? "'INTORG'\n" : "'INTEND'\n"));
            for (Map.Entry<IntegerProgram.Variable, StringBuilder> column : columns.entrySet()) {
                out.append(column.getKey().whole() == whole ? column.getValue() : "");
            }
        }
    }

    private static String entry(String column, String row, double value) {
        return "    " + column + " " + row + " " + spell(value) + "\n";
    }

    private static String bound(String finite, String infinite, IntegerProgram.Variable variable, double value) {
        return Double.isFinite(value)
                ? " " + finite + " BOUND " + variable.name() + " " + spell(value) + "\n"
                : " " + infinite + " BOUND " + variable.name() + "\n";
    }
}
