package dev.telar.parallel.search.bounds;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.SetupRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The shortest allowed change on each machine to each setup family from another family of the jobs, and from one of
 * another mold. A family counts as having the mold that its first job names, or else one of its own; any grouping would
 * be valid.
 */
final class Changeovers {

    /** No change is allowed. */
    static final long NONE = Long.MAX_VALUE;

    /** With more pairs to look at than this, the setup rule's quick and weaker answer is taken. */
    private static final long MAX_PAIRS = 300_000;

    /** By family. */
    final int[] moldOf;

    final int molds;
    /** By machine and family. Machines with the same setups share an array. */
    final long[][] fromOtherFamily;

    final long[][] fromOtherMold;

    private final SetupRule rule;
    private final int families;
    /** By family: the families that rows name as coming before it. Empty if families are more than products. */
    private final List<BitSet> named = new ArrayList<>();

    private final BitSet namedBeforeAny = new BitSet();

    Changeovers(ParallelProblem problem) {
        rule = problem.setupRule();
        families = rule.jobProducts();
        moldOf = new int[rule.empty() + 1];
        molds = numberMolds(problem);
        int machines = problem.machines().size();
        long tables = 1;
        for (int k = 0; k < machines; k++) {
            tables += rule.hasOwnRows(k) ? 1 : 0;
        }
        boolean exact = tables * pairs(problem) <= MAX_PAIRS;
        fromOtherFamily = new long[machines][];
        fromOtherMold = new long[machines][];
        int general = -1;
        for (int k = 0; k < machines; k++) {
            if (general >= 0 && !rule.hasOwnRows(k)) {
                fromOtherFamily[k] = fromOtherFamily[general];
                fromOtherMold[k] = fromOtherMold[general];
            } else {
                general = rule.hasOwnRows(k) ? general : k;
                fill(k, exact);
            }
        }
    }

    /** The ticks of a change, or {@link #NONE} if it is forbidden. */
    long ticks(int machine, int from, int to) {
        return rule.isForbidden(machine, from, to) ? NONE : rule.ticks(machine, from, to);
    }

    /** A family that no job has is of no mold, which is -1. */
    private int numberMolds(ParallelProblem problem) {
        Arrays.fill(moldOf, -1);
        Map<Object, Integer> numbers = new HashMap<>();
        for (int job = 0; job < problem.jobs().size(); job++) {
            int family = rule.family(problem.jobs().get(job));
            if (moldOf[family] < 0) {
                String mold = problem.resourceRule().ownResource(job);
                Integer known = numbers.putIfAbsent(mold == null ? Integer.valueOf(family) : mold, numbers.size());
                moldOf[family] = known == null ? numbers.size() - 1 : known;
            }
        }
        return numbers.size();
    }

    /** Notes which products the rows name, if that is all that setups go by, and counts the pairs to look at. */
    private long pairs(ParallelProblem problem) {
        long all = (long) families * families;
        if (problem.setups().size() >= all / 2) {
            return all;
        }
        Map<String, Integer> ofProduct = new HashMap<>();
        for (Job job : problem.jobs()) {
            if (job.setup() > 0) {
                return all;
            }
            ofProduct.put(job.product(), rule.family(job));
        }
        for (int family = 0; family < families; family++) {
            named.add(new BitSet(0));
        }
        for (Setup row : problem.setups()) {
            Integer from = ofProduct.get(row.from());
            Integer to = ofProduct.get(row.to());
            if (row.attribute() != null) {
                named.clear();
                return all;
            } else if (from != null && to != null) {
                named.get(to).set(from);
            } else if (from != null && row.to().equals(Setup.ANY)) {
                namedBeforeAny.set(from);
            }
        }
        return problem.setups().size() + families * (namedBeforeAny.cardinality() + 1L);
    }

    private void fill(int k, boolean exact) {
        long[] otherFamily = new long[families];
        long[] otherMold = new long[families];
        for (int to = 0; to < families; to++) {
            otherFamily[to] = exact ? NONE : rule.shortestInto(k, to);
            otherMold[to] = otherFamily[to];
            BitSet sources = exact ? sources(to) : new BitSet(0);
            for (int from = sources.nextSetBit(0); from >= 0; from = sources.nextSetBit(from + 1)) {
                long ticks = from == to ? NONE : ticks(k, from, to);
                otherFamily[to] = Math.min(otherFamily[to], ticks);
                otherMold[to] = Math.min(otherMold[to], moldOf[from] == moldOf[to] ? NONE : ticks);
            }
        }
        fromOtherFamily[k] = otherFamily;
        fromOtherMold[k] = otherMold;
    }

    /** The families that no row names before this one all take the same time, so one of another mold stands for all. */
    private BitSet sources(int to) {
        BitSet sources = (BitSet) namedBeforeAny.clone();
        if (named.isEmpty()) {
            sources.set(0, families);
            return sources;
        }
        sources.or(named.get(to));
        for (int from = sources.nextClearBit(0); from < families; from = sources.nextClearBit(from + 1)) {
            sources.set(from);
            if (moldOf[from] != moldOf[to]) {
                break;
            }
        }
        return sources;
    }
}
