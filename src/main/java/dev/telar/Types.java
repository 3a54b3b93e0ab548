package dev.telar;

import dev.telar.flowshop.FlowShopType;
import dev.telar.hedging.HedgingType;
import dev.telar.model.Problem;
import dev.telar.molds.MoldsType;
import dev.telar.parallel.ParallelType;
import dev.telar.type.Workflow;
import java.util.List;

/** The problem types. A new one needs its line here. Programs use {@link Telar}. */
public final class Types {

    /** The first is the type of a lone job list, and the one that takes {@code --machines}. */
    public static final List<Workflow<?, ?>> ALL = List.of(
            new Workflow<>(new ParallelType()),
            new Workflow<>(new FlowShopType()),
            new Workflow<>(new MoldsType()),
            new Workflow<>(new HedgingType()));

    private Types() {}

    public static Workflow<?, ?> of(Problem problem) {
        return named(problem.type());
    }

    public static Workflow<?, ?> named(String name) {
        return ALL.stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Telar has no problem type " + name + "."));
    }
}
