package dev.telar.hedging.io;

import dev.telar.hedging.model.HedgingProblem;
import dev.telar.model.Unit;
import dev.telar.table.OutputTable;
import dev.telar.table.format.JsonOutput;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Generates random problems. The paper gives no data, so the ranges are ours: demand 1 to 100, cost 1 to 20, a mean of
 * 20 to 100 hours to failure and 2 to 10 to repair, and a load of 60% to 95% of the effective capacity.
 */
public final class HedgingGenerator {

    private HedgingGenerator() {}

    public static Map<String, Object> generate(int parts, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int failure = 20 + random.nextInt(81);
        int repair = 2 + random.nextInt(9);
        double load = 0.6 + 0.35 * random.nextDouble();
        OutputTable rows = new OutputTable(HedgingTables.PARTS);
        long hundredths = 0;
        for (int part = 1; part <= parts; part++) {
            int demand = 100 + random.nextInt(9_901);
            rows.add("P" + part, BigDecimal.valueOf(demand, 2), BigDecimal.valueOf(100 + random.nextInt(1_901), 2));
            hundredths += demand;
        }
        Map<String, Object> problem = JsonOutput.problem(HedgingProblem.TYPE, "Failing machine, seed " + seed);
        problem.put("timeUnit", Unit.HOURS.key());
        problem.put(
                "capacity", BigDecimal.valueOf((long) Math.ceil(hundredths / load * (failure + repair) / failure), 2));
        problem.put("meanTimeToFailure", failure);
        problem.put("meanTimeToRepair", repair);
        problem.put(rows.name(), rows);
        return problem;
    }
}
