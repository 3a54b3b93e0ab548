package dev.telar.hedging.model;

import dev.telar.model.Decimals;
import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import java.math.BigDecimal;
import java.util.List;

/** Validates a hedging problem's data. */
final class HedgingRules {

    /** A load of at least this share of the effective capacity counts as full. */
    private static final BigDecimal FULL = BigDecimal.ONE.subtract(new BigDecimal("1e-15"));

    private HedgingRules() {}

    static void check(HedgingProblem problem, Flaws flaws) {
        FailingMachine machine = problem.machine();
        flaws.requirePositive(Flaw.SETTINGS, Flaw.NO_ROW, "capacity", machine.capacity());
        flaws.requirePositive(Flaw.SETTINGS, Flaw.NO_ROW, "meanTimeToFailure", machine.meanTimeToFailure());
        flaws.requirePositive(Flaw.SETTINGS, Flaw.NO_ROW, "meanTimeToRepair", machine.meanTimeToRepair());
        List<Part> parts = problem.parts();
        for (int row = 0; row < parts.size(); row++) {
            flaws.requireNotNegative("parts", row, "demand", parts.get(row).demand());
            flaws.requireNotNegative("parts", row, "cost", parts.get(row).cost());
        }
        if (flaws.isEmpty()
                && problem.totalDemand().compareTo(machine.effectiveCapacity().multiply(FULL)) >= 0) {
            flaws.add(
                    Flaw.SETTINGS,
                    Flaw.NO_ROW,
                    "capacity",
                    "the total demand is " + shown(problem.totalDemand()) + ", and the effective capacity only "
                            + shown(machine.effectiveCapacity())
                            + " (" + shown(machine.capacity()) + " x an availability of "
                            + Decimals.fixed(machine.availability()).toPlainString()
                            + "), so the backlog would grow for ever."
                            + " Lower the demand, or raise the capacity or the availability.");
        }
    }

    private static String shown(BigDecimal value) {
        return Decimals.significant(value).toPlainString();
    }
}
