package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import java.util.Arrays;
import java.util.Collections;

/** Draws random changes to the mounts and the open pairs of a flow. */
final class Remounter {

    private static final int NONE = Plant.NONE;
    private static final double USUALLY = 0.7;

    /** The kinds of change, with their odds. The last two are for pairs that have setups. */
    private enum Kind {
        MOVE(2),
        SWAP(6),
        UNMOUNT(1),
        MOUNT(1),
        REPLACE(4),
        OUST(4),
        OPEN(7),
        CLOSE(2);

        private final int odds;

        Kind(int odds) {
            this.odds = odds;
        }
    }

    private final Flow flow;
    private final Plant plant;
    private final Mounts mounts;
    private final FastRandom random;
    private final int[] listed;
    private final Kind[] wheel;

    Remounter(Flow flow, FastRandom random) {
        this.flow = flow;
        this.random = random;
        plant = flow.plant;
        mounts = flow.mounts;
        listed = Arrays.stream(flow.pairs.ofMold()).flatMapToInt(Arrays::stream).toArray();
        boolean setups = Arrays.stream(listed).anyMatch(pair -> plant.pairSetup[pair] > 0);
        wheel = Arrays.stream(Kind.values())
                .filter(kind -> setups || (kind != Kind.OPEN && kind != Kind.CLOSE))
                .flatMap(kind -> Collections.nCopies(kind.odds, kind).stream())
                .toArray(Kind[]::new);
    }

    /** False if the change that was drawn cannot be made. The flow may have changed even so. */
    boolean change() {
        int machine = random.nextInt(plant.machines);
        int mold = mounts.randomOn(machine, random);
        return switch (mold == NONE ? Kind.MOUNT : wheel[random.nextInt(wheel.length)]) {
            case MOVE -> move(mold, placeFor(mold));
            case SWAP -> swap(mold, placeFor(mold));
            case UNMOUNT -> move(mold, NONE);
            case MOUNT -> bring(pick(listed), machine);
            case REPLACE -> replace(mold, successorOf(mold), machine);
            case OUST -> oust(mold, machine);
            case OPEN -> open(random.nextBoolean() ? rivalOf(mold) : pairOf(mold));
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

    private boolean replace(int mold, int pair, int machine) {
        return plant.moldOf[pair] != mold && bring(pair, machine) && move(mold, NONE);
    }

    /** The mold takes another's place, and a third mold takes its own. */
    private boolean oust(int mold, int from) {
        int to = placeFor(mold);
        int ousted = mounts.randomOn(to, random);
        if (to == from || ousted == NONE) {
            return false;
        }
        return bring(successorOf(ousted), from)
                && move(mold, to)
                && (mounts.machineOf[ousted] != to || move(ousted, NONE));
    }

    /** Puts a pair's mold on a machine and opens the pair, with any other that then pays for its setup. */
    private boolean bring(int pair, int machine) {
        int mold = plant.moldOf[pair];
        boolean fresh = mounts.machineOf[mold] == NONE;
        if (!move(mold, machine)) {
            return false;
        }
        open(pair);
        for (int other : flow.pairs.ofMold()[mold]) {
            if (fresh && flow.site[other] == NONE && pays(other, machine) && random.chance(USUALLY)) {
                open(other);
            }
        }
        return true;
    }

    private boolean pays(int pair, int machine) {
        int piece = plant.pieceOf[pair];
        double saving = flow.leastCost(piece) - flow.price[machine] * plant.pace[pair];
        return saving * plant.demand[piece] > flow.price[machine] * plant.pairSetup[pair];
    }

    /** Opens a pair, and perhaps closes the piece's other pairs or another pair of the same machine. */
    private boolean open(int pair) {
        int machine = mounts.machineOf[plant.moldOf[pair]];
        if (machine == NONE || flow.site[pair] != NONE) {
            return false;
        }
        for (int other : flow.pairs.ofPiece()[plant.pieceOf[pair]]) {
            if (flow.site[other] != NONE && random.chance(USUALLY)) {
                close(other);
            }
        }
        if (!random.chance(USUALLY)) {
            close(pairOf(mounts.randomOn(machine, random)));
        }
        flow.open(pair);
        return true;
    }

    private boolean close(int pair) {
        if (flow.site[pair] == NONE || plant.pairSetup[pair] == 0) {
            return false;
        }
        flow.close(pair);
        return true;
    }

    private int placeFor(int mold) {
        return pick(plant.machinesOf[mold]);
    }

    private int successorOf(int mold) {
        return random.nextBoolean() ? rivalOf(mold) : pick(listed);
    }

    private int pairOf(int mold) {
        return pick(flow.pairs.ofMold()[mold]);
    }

    /** A pair that makes one of the mold's pieces. */
    private int rivalOf(int mold) {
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
