package dev.telar.hedging.model;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import dev.telar.model.Problem;
import dev.telar.model.Reading;
import dev.telar.model.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parts that share one machine that breaks down. Make one with {@link #builder}, or read one from a file. */
public final class HedgingProblem implements Problem {

    public static final String TYPE = "hedging";

    private final @Nullable String name;
    private final @Nullable Reading reading;
    private final Unit unit;
    private final FailingMachine machine;
    private final List<Part> parts;
    private final Map<String, Integer> partIndex;

    private HedgingProblem(Builder builder, Flaws flaws) {
        name = builder.name;
        reading = builder.reading;
        unit = builder.unit;
        machine = builder.machine;
        parts = List.copyOf(builder.parts);
        partIndex = flaws.index("parts", parts.stream().map(Part::id).toList());
    }

    public static Builder builder(Unit unit, FailingMachine machine) {
        return new Builder(unit, machine);
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    @Override
    public Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }

    public Unit unit() {
        return unit;
    }

    public FailingMachine machine() {
        return machine;
    }

    public List<Part> parts() {
        return parts;
    }

    /** The part's place in {@link #parts()}, or -1. */
    public int partIndex(String id) {
        return partIndex.getOrDefault(id, -1);
    }

    public BigDecimal totalDemand() {
        return parts.stream().map(Part::demand).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Gathers a problem's settings and rows. */
    public static final class Builder {

        private final Unit unit;
        private final FailingMachine machine;
        private @Nullable String name;
        private @Nullable Reading reading;
        private final List<Part> parts = new ArrayList<>();

        private Builder(Unit unit, FailingMachine machine) {
            this.unit = unit;
            this.machine = machine;
        }

        public Builder reading(@Nullable Reading value) {
            reading = value;
            return this;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        public Builder add(Part part) {
            parts.add(part);
            return this;
        }

        /** The problem, or a {@link BadInputException} that lists every flaw. */
        public HedgingProblem build() {
            return Flaw.refusing(this::build);
        }

        /** Returns the problem if it is valid. Otherwise it reports every flaw to the listener and returns nothing. */
        public Optional<HedgingProblem> build(Consumer<Flaw> listener) {
            Flaws flaws = new Flaws();
            HedgingProblem problem = new HedgingProblem(this, flaws);
            HedgingRules.check(problem, flaws);
            return flaws.orElseReport(() -> problem, listener);
        }
    }
}
