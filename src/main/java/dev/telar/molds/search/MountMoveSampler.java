package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import java.util.Arrays;
import java.util.Collections;

/** Draws a random move on the mounts and the open pairs of a flow, and applies it. */
final class MountMoveSampler {

    private static final int NONE = Plant.NONE;
    /** The probability that sets how often a move also opens or closes related pairs. */
    private static final double FOLLOW_UP_CHANCE = 0.7;

    /** The kinds of move, with their relative frequencies. OPEN and CLOSE apply only if pairs have setup times. */
    private enum Kind {
        MOVE(2),
        SWAP(6),
        UNMOUNT(1),
        MOUNT(1),
        REPLACE(4),
        EJECT(4),
        OPEN(7),
        CLOSE(2);

        private final int frequency;

        Kind(int frequency) {
            this.frequency = frequency;
        }
    }

    private final Flow flow;
    private final Plant plant;
    private final Mounts mounts;
    private final FastRandom random;
    private final int[] candidates;
    private final Kind[] roulette;

    MountMoveSampler(Flow flow, FastRandom random) {
        this.flow = flow;
        this.random = random;
        plant = flow.plant;
        mounts = flow.mounts;
        candidates =
                Arrays.stream(flow.pairs.ofMold()).flatMapToInt(Arrays::stream).toArray();
        boolean setups = Arrays.stream(candidates).anyMatch(pair -> plant.pairSetup[pair] > 0);
        roulette = Arrays.stream(Kind.values())
                .filter(kind -> setups || (kind != Kind.OPEN && kind != Kind.CLOSE))
                .flatMap(kind -> Collections.nCopies(kind.frequency, kind).stream())
                .toArray(Kind[]::new);
    }

    /**
     * Applies one random move. Returns false if it is infeasible, and the caller must then roll back what was changed.
     */
    boolean change() {
        int machine = random.nextInt(plant.machines);
        int mold = mounts.randomOn(machine, random);
        return switch (mold == NONE ? Kind.MOUNT : roulette[random.nextInt(roulette.length)]) {
            case MOVE -> move(mold, randomMachine(mold));
            case SWAP -> swap(mold, randomMachine(mold));
            case UNMOUNT -> move(mold, NONE);
            case MOUNT -> mountAndOpen(pick(candidates), machine);
            case REPLACE -> replace(mold, replacementFor(mold), machine);
            case EJECT -> eject(mold, machine);
            case OPEN -> open(random.nextBoolean() ? alternativeTo(mold) : pairOf(mold));
            case CLOSE -> close(pairOf(mold));
        };
    }

    private boolean move(int mold, int machine) {
        if (mold == NONE || mounts.machineOf[mold] == machine || (machine != NONE && !plant.fits(mold, machine))) {
            return false;
        }
        flow.mount(mold, machine);
        return true;
    }

    private boolean swap(int mold, int to) {
        return move(mounts.randomOn(to, random), mounts.machineOf[mold]) && move(mold, to);
    }

    /** Unmounts a mold, and mounts the pair's mold in its place. */
    private boolean replace(int mold, int pair, int machine) {
        return plant.moldOf[pair] != mold && mountAndOpen(pair, machine) && move(mold, NONE);
    }

    /**
     * An ejection chain: the mold moves to another machine and ejects a mold there, and a third mold takes its old
     * place.
     */
    private boolean eject(int mold, int from) {
        int to = randomMachine(mold);
        int ejected = mounts.randomOn(to, random);
        if (to == from || ejected == NONE) {
            return false;
        }
        return mountAndOpen(replacementFor(ejected), from)
                && move(mold, to)
                && (mounts.machineOf[ejected] != to || move(ejected, NONE));
    }

    /**
     * Puts a pair's mold on a machine and opens the pair. A mold that was unmounted may also open other profitable
     * pairs.
     */
    private boolean mountAndOpen(int pair, int machine) {
        int mold = plant.moldOf[pair];
        boolean fresh = mounts.machineOf[mold] == NONE;
        if (!move(mold, machine)) {
            return false;
        }
        open(pair);
        for (int other : flow.pairs.ofMold()[mold]) {
            if (fresh
                    && flow.machineOfPair[other] == NONE
                    && isProfitable(other, machine)
                    && random.chance(FOLLOW_UP_CHANCE)) {
                open(other);
            }
        }
        return true;
    }

    /** Whether, at the current prices, making the whole demand in this pair would save more than its setup costs. */
    private boolean isProfitable(int pair, int machine) {
        int piece = plant.pieceOf[pair];
        double saving = flow.leastCost(piece) - flow.price[machine] * plant.unitTime[pair];
        return saving * plant.demand[piece] > flow.price[machine] * plant.pairSetup[pair];
    }

    /** Opens a pair. At random it also closes the piece's other pairs, and another pair on the same machine. */
    private boolean open(int pair) {
        int machine = mounts.machineOf[plant.moldOf[pair]];
        if (machine == NONE || flow.machineOfPair[pair] != NONE) {
            return false;
        }
        for (int other : flow.pairs.ofPiece()[plant.pieceOf[pair]]) {
            if (flow.machineOfPair[other] != NONE && random.chance(FOLLOW_UP_CHANCE)) {
                close(other);
            }
        }
        if (!random.chance(FOLLOW_UP_CHANCE)) {
            close(pairOf(mounts.randomOn(machine, random)));
        }
        flow.open(pair);
        return true;
    }

    private boolean close(int pair) {
        if (flow.machineOfPair[pair] == NONE || plant.pairSetup[pair] == 0) {
            return false;
        }
        flow.close(pair);
        return true;
    }

    private int randomMachine(int mold) {
        return pick(plant.machinesOf[mold]);
    }

    /** A pair whose mold could replace this one: either an alternative for one of its pieces, or any candidate. */
    private int replacementFor(int mold) {
        return random.nextBoolean() ? alternativeTo(mold) : pick(candidates);
    }

    private int pairOf(int mold) {
        return pick(flow.pairs.ofMold()[mold]);
    }

    /** A random pair for one of the mold's pieces, preferring a piece that the mold is making now. */
    private int alternativeTo(int mold) {
        int pair = pairOf(mold);
        for (int tries = 0; tries < 4 && flow.quantity[pair] == 0; tries++) {
            pair = pairOf(mold);
        }
        return pick(flow.pairs.ofPiece()[plant.pieceOf[pair]]);
    }

    private int pick(int[] items) {
        return items[random.nextInt(items.length)];
    }
}
