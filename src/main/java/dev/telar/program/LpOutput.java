package dev.telar.program;

import static dev.telar.program.IntegerProgram.spell;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** Writes an integer program in CPLEX's LP format. */
public final class LpOutput {

    /** Some readers cut lines at 255 characters. */
    private static final int TERMS_PER_LINE = 4;

    private LpOutput() {}

    public static void write(IntegerProgram program, Writer out) throws IOException {
        for (String note : program.notes) {
            out.write("\\ " + note + "\n");
        }
        out.write(program.sense == IntegerProgram.Sense.MAXIMISE ? "Maximize\n" : "Minimize\n");
        sum(program, program.objective(), out);
        out.write("\nSubject To\n");
        for (IntegerProgram.Constraint constraint : program.constraints()) {
            sum(program, constraint, out);
            out.write(" " + constraint.relation.inLp + " " + spell(constraint.limit) + "\n");
        }
        out.write("Bounds\n");
        for (IntegerProgram.Variable variable : program.variables) {
            out.write(
                    " " + bound(variable.least()) + " <= " + variable.name() + " <= " + bound(variable.most()) + "\n");
        }
        out.write("Generals\n");
        for (IntegerProgram.Variable variable : program.variables) {
            out.write(variable.whole() ? " " + variable.name() + "\n" : "");
        }
        out.write("End\n");
    }

    private static void sum(IntegerProgram program, IntegerProgram.Constraint sum, Writer out) throws IOException {
        out.write(" " + sum.name + ":"
                + (sum.terms.isEmpty() ? " 0 " + program.one().name() : ""));
        int count = 0;
        for (Map.Entry<IntegerProgram.Variable, Double> term : sum.terms.entrySet()) {
            out.write(count > 0 && count % TERMS_PER_LINE == 0 ? "\n  " : "");
            out.write((term.getValue() < 0 ? " - " : " + ") + spell(Math.abs(term.getValue())) + " "
                    + term.getKey().name());
            count++;
        }
    }

    private static String bound(double value) {
        return Double.isFinite(value) ? spell(value) : value < 0 ? "-inf" : "+inf";
    }
}
