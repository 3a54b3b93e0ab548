package dev.telar.program;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A mixed-integer linear program. Names are ours and plain; users' ids appear only in its notes. */
public final class IntegerProgram {

    /** Which way the objective goes. */
    public enum Sense {
        MINIMISE,
        MAXIMISE
    }

    /** A variable between its bounds, which may be infinite. */
    public record Variable(String name, double least, double most, boolean whole) {}

    /** A linear expression and the limit that it is compared with. */
    public static final class Constraint {

        /** How the sum compares with its limit, with the symbol that each file format has for that. */
        enum Relation {
            AT_MOST("<=", "L"),
            EQUAL("=", "E"),
            AT_LEAST(">=", "G");

            final String inLp;
            final String inMps;

            Relation(String inLp, String inMps) {
                this.inLp = inLp;
                this.inMps = inMps;
            }
        }

        final String name;
        final Relation relation;
        final double limit;
        final Map<Variable, Double> terms = new LinkedHashMap<>();

        private Constraint(String name, Relation relation, double limit) {
            this.name = name;
            this.relation = relation;
            this.limit = limit;
        }

        public Constraint plus(double coefficient, Variable variable) {
            if (coefficient != 0) {
                terms.merge(variable, coefficient, Double::sum);
            }
            return this;
        }
    }

    /** More variables than this make a file that no solver could use. */
    public static final int MAX_VARIABLES = 1_000_000;

    final String title;
    final Sense sense;
    final List<String> notes = new ArrayList<>();
    final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final Constraint objective = new Constraint("objective", Constraint.Relation.EQUAL, 0);
    private final Variable one;

    public IntegerProgram(String title, Sense sense) {
        this.title = title;
        this.sense = sense;
        one = real("one", 1, 1);
    }

    /** A name such as x_3_1, whose indices count from 1. */
    public static String name(String stem, int... indices) {
        StringBuilder name = new StringBuilder(stem);
        Arrays.stream(indices).forEach(index -> name.append('_').append(index + 1));
        return name.toString();
    }

    public void note(String text) {
        notes.add(text.replaceAll("[^ -~]", "?"));
    }

    /** Notes which id each index stands for. */
    public void legend(String kind, List<String> ids) {
        for (int i = 0; i < ids.size(); i++) {
            note(kind + " " + (i + 1) + " is " + Names.quote(ids.get(i)));
        }
    }

    /** A variable that is fixed at 1. It carries constant terms, since LP and MPS have no common syntax for them. */
    public Variable one() {
        return one;
    }

    public Variable binary(String name) {
        return integer(name, 1);
    }

    public Variable integer(String name, double most) {
        return add(new Variable(name, 0, most, true));
    }

    public Variable real(String name, double least, double most) {
        return add(new Variable(name, least, most, false));
    }

    public Constraint objective() {
        return objective;
    }

    public Constraint atMost(String name, double limit) {
        return add(new Constraint(name, Constraint.Relation.AT_MOST, limit));
    }

    public Constraint equal(String name, double value) {
        return add(new Constraint(name, Constraint.Relation.EQUAL, value));
    }

    public Constraint atLeast(String name, double limit) {
        return add(new Constraint(name, Constraint.Relation.AT_LEAST, limit));
    }

    /** The constraints, then one that fixes {@link #one}: readers refuse a program with none. */
    List<Constraint> constraints() {
        return Stream.concat(
                        constraints.stream(),
                        Stream.of(new Constraint("unit", Constraint.Relation.EQUAL, 1).plus(1, one)))
                .toList();
    }

    /** The shortest spelling that reads back as the same number. */
    static String spell(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number).replace('E', 'e');
    }

    /** Refuses a program with too many variables. A builder may call this before it creates them. */
    public static void requireRoomFor(long variables) {
        if (variables > MAX_VARIABLES) {
            throw new BadInputException("the integer program would have more than a million variables,"
                    + " which no solver could use. Convert a part of the problem.");
        }
    }

    private Variable add(Variable variable) {
        requireRoomFor(variables.size() + 1L);

        variables.add(variable);
        return variable;
    }

    private Constraint add(Constraint constraint) {
        constraints.add(constraint);
        return constraint;
    }
}
