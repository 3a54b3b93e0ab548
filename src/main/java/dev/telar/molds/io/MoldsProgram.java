package dev.telar.molds.io;

import static dev.telar.program.IntegerProgram.name;

import dev.telar.molds.model.Machine;
import dev.telar.molds.model.Mold;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.model.Piece;
import dev.telar.molds.model.Rate;
import dev.telar.program.IntegerProgram;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The integer program of Chacon, Ibarra, Rios and Saucedo (2012), corrected: it maximises, and a piece's setup counts
 * only on the machine that holds the mold, so z has a machine's index too. Constraints 3 and 4 are stated for each run,
 * with the most that the run can make, which allows the same plans and is tighter.
 */
public final class MoldsProgram {

    private final MoldsProblem problem;
    private final IntegerProgram program = new IntegerProgram(MoldsProblem.TYPE, IntegerProgram.Sense.MAXIMISE);
    private final List<IntegerProgram.Constraint> demands = new ArrayList<>();
    private final List<IntegerProgram.Constraint> times = new ArrayList<>();

    private MoldsProgram(MoldsProblem problem) {
        this.problem = problem;
    }

    public static IntegerProgram of(MoldsProblem problem) {
        return new MoldsProgram(problem).build();
    }

    private IntegerProgram build() {
        program.note("x_j_f_m: the quantity of piece j in mold f on machine m. z_j_f_m: 1 if it is made there.");
        program.note("y_f_m: 1 if mold f is on machine m.");
        program.legend("piece", problem.pieces().stream().map(Piece::id).toList());
        program.legend("mold", problem.molds().stream().map(Mold::id).toList());
        program.legend("machine", problem.machines().stream().map(Machine::id).toList());
        for (Piece piece : problem.pieces()) {
            demands.add(program.atMost(name("demand", demands.size()), (double) piece.wholeDemand()));
        }
        for (Machine machine : problem.machines()) {
            times.add(program.atMost(
                    name("time", times.size()), machine.available().doubleValue()));
        }
        Map<String, List<Rate>> ratesOfMold = problem.rates().stream().collect(Collectors.groupingBy(Rate::mold));
        for (int f = 0; f < problem.molds().size(); f++) {
            Mold mold = problem.molds().get(f);
            IntegerProgram.Constraint once = program.atMost(name("once", f), 1);
            for (int m = 0; m < problem.machines().size(); m++) {
                if (problem.fits(mold.id(), problem.machines().get(m).id())) {
                    IntegerProgram.Variable mounted = program.binary(name("y", f, m));
                    once.plus(1, mounted);
                    times.get(m).plus(mold.setup().doubleValue(), mounted);
                    for (Rate rate : ratesOfMold.getOrDefault(mold.id(), List.of())) {
                        addRun(rate, f, m, mounted);
                    }
                }
            }
        }
        return program;
    }

    private void addRun(Rate rate, int f, int m, IntegerProgram.Variable mounted) {
        int j = problem.pieceIndex(rate.piece());
        Piece piece = problem.pieces().get(j);
        BigDecimal setups = problem.molds().get(f).setup().add(rate.setup());
        BigDecimal possible =
                problem.machines().get(m).available().subtract(setups).multiply(rate.rate());
        double most = (double) possible.min(piece.demand()).max(BigDecimal.ZERO).longValue();
        IntegerProgram.Variable quantity = program.integer(name("x", j, f, m), most);
        IntegerProgram.Variable made = program.binary(name("z", j, f, m));
        program.objective().plus(piece.weight().doubleValue(), quantity);
        demands.get(j).plus(1, quantity);
        times.get(m)
                .plus(1 / rate.rate().doubleValue(), quantity)
                .plus(rate.setup().doubleValue(), made);
        program.atMost(name("made", j, f, m), 0).plus(1, quantity).plus(-most, made);
        program.atMost(name("mounted", j, f, m), 0).plus(1, made).plus(-1, mounted);
    }
}
