package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.ClassicRules;
import dev.telar.flowshop.search.Shop;
import java.util.function.BooleanSupplier;

/** Orders the jobs by a classic sorting rule. See {@link ClassicRules}. */
public final class RulePhase extends SequencePhase {

    /** The rules. FIFO keeps the file's order. */
    public enum Rule {
        FIFO,
        SPT,
        LPT,
        PALMER,
        CDS
    }

    private Rule rule = Rule.CDS;

    public void setRule(Rule chosen) {
        rule = chosen;
    }

    @Override
    int[] sequence(FlowShopSolution solution, BooleanSupplier stop) {
        Shop shop = solution.shop();
        return switch (rule) {
            case FIFO -> shop.fileOrder();
            case SPT -> ClassicRules.spt(shop);
            case LPT -> ClassicRules.lpt(shop);
            case PALMER -> ClassicRules.palmer(shop);
            case CDS -> ClassicRules.cds(shop, stop);
        };
    }
}
