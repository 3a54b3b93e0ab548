package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.pricing.Exponential;
import dev.telar.search.IndexSet;

/**
 * A smooth approximation of the largest of the machines' values: s log(sum of a_k exp(v_k / s)). Here v_k is the value
 * of machine k, a_k its share of the prices, and s the softness. Most moves leave a true maximum as it is, so it cannot
 * guide a search. This one responds to every machine near the top, and tends to the true one as s falls to 0.
 */
final class SoftMaximum {

    /** Outside this factor of 1, a sum of terms has lost precision or may overflow, and is taken afresh. */
    private static final double SAFE_RANGE = 1e4;

    private final double coefficient;
    private final double[] share;
    private final IndexSet machines;
    private final double[] value;
    /** share x exp((value - level) / softness), where the level is such that the terms sum to about 1. */
    private final double[] term;

    private double sum;
    private double level;
    private double softness = 1;
    private double sharpness = 1;
    /**
     * The term's coefficient times these machines' share of the prices, so that a temperature suits any group of them.
     */
    private double weight;

    SoftMaximum(long coefficient, double[] share, IndexSet machines) {
        this.coefficient = (double) coefficient;
        this.share = share;
        this.machines = machines;
        value = new double[share.length];
        term = new double[share.length];
    }

    /** Starts on the present set of machines, whose values must have been set. */
    void soften(double ticks) {
        softness = ticks;
        sharpness = 1 / ticks;
        weight = 0;
        for (int i = 0; i < machines.size(); i++) {
            weight += coefficient * share[machines.get(i)];
        }
        relevel();
    }

    void set(int machine, double newValue) {
        value[machine] = newValue;
        if (coefficient > 0) {
            double newTerm = term(machine, newValue);
            double before = sum;
            sum += newTerm - term[machine];
            term[machine] = newTerm;
            if (!(sum > Math.max(before, 1) / SAFE_RANGE && sum < SAFE_RANGE)) {
                relevel();
            }
        }
    }

    double cost() {
        return coefficient == 0 ? 0 : weight * (level + softness * Math.log(sum));
    }

    /** What the cost would rise by if two machines had these values. They may be one machine, given twice. */
    double change(int one, double oneValue, int other, double otherValue) {
        if (coefficient == 0) {
            return 0;
        }
        double added = term(one, oneValue) - term[one] + (one == other ? 0 : term(other, otherValue) - term[other]);
        double ratio = 1 + added / sum;
        if (ratio > 1 / SAFE_RANGE && ratio < Exponential.TRUSTED) {
            return weight * softness * Math.log(ratio);
        }
        return weight * levelWith(one, oneValue, other, otherValue) - cost();
    }

    private void relevel() {
        level = levelWith(-1, 0, -1, 0);
        sum = 0;
        for (int i = 0; i < machines.size(); i++) {
            int machine = machines.get(i);
            term[machine] = term(machine, value[machine]);
            sum += term[machine];
        }
    }

    /** The soft maximum, summed from its largest value down so that nothing overflows. */
    private double levelWith(int one, double oneValue, int other, double otherValue) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < machines.size(); i++) {
            int machine = machines.get(i);
            highest = Math.max(highest, machine == one ? oneValue : machine == other ? otherValue : value[machine]);
        }
        double total = 0;
        for (int i = 0; i < machines.size(); i++) {
            int machine = machines.get(i);
            double own = machine == one ? oneValue : machine == other ? otherValue : value[machine];
            total += share[machine] * Exponential.of((own - highest) * sharpness);
        }
        return highest + softness * Math.log(total);
    }

    private double term(int machine, double ofValue) {
        return share[machine] * Exponential.of((ofValue - level) * sharpness);
    }
}
