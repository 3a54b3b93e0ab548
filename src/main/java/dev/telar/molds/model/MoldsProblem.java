package dev.telar.molds.model;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import dev.telar.model.Names;
import dev.telar.model.Problem;
import dev.telar.model.Reading;
import dev.telar.model.TermWeights;
import dev.telar.model.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The pieces in demand, the molds that make them, and the machines that hold the molds. Create one with
 * {@link #builder}, or read one from a file.
 */
public final class MoldsProblem implements Problem {

    public static final String TYPE = "molds";

    private final @Nullable String name;
    private final @Nullable Reading reading;
    private final Unit unit;
    private final List<Piece> pieces;
    private final List<Mold> molds;
    private final List<Machine> machines;
    private final List<Rate> rates;
    private final List<Fit> fits;
    private final Set<Fit> fitting;
    private final Map<String, Integer> pieceIndex;
    private final Map<String, Integer> moldIndex;
    private final Map<String, Integer> machineIndex;
    private final Map<List<String>, Rate> rateByPair = new HashMap<>();

    private MoldsProblem(Builder builder, Flaws flaws) {
        name = builder.name;
        reading = builder.reading;
        unit = builder.unit;
        pieces = List.copyOf(builder.pieces);
        molds = List.copyOf(builder.molds);
        machines = List.copyOf(builder.machines);
        rates = List.copyOf(builder.rates);
        fits = List.copyOf(builder.fits);
        fitting = new HashSet<>(fits);
        pieceIndex = flaws.index("pieces", pieces.stream().map(Piece::id).toList());
        moldIndex = flaws.index("molds", molds.stream().map(Mold::id).toList());
        machineIndex =
                flaws.index("machines", machines.stream().map(Machine::id).toList());
        for (int row = 0; row < rates.size(); row++) {
            Rate rate = rates.get(row);
            flaws.requireKnown("rates", row, "piece", rate.piece(), pieceIndex.keySet());
            flaws.requireKnown("rates", row, "mold", rate.mold(), moldIndex.keySet());
            if (rateByPair.putIfAbsent(List.of(rate.piece(), rate.mold()), rate) != null) {
                String pair = Names.quote(rate.piece()) + " in " + Names.quote(rate.mold());
                flaws.add("rates", row, "", pair + " is given twice. Keep one of the rows.");
            }
        }
        for (int row = 0; row < fits.size(); row++) {
            flaws.requireKnown("fits", row, "mold", fits.get(row).mold(), moldIndex.keySet());
            flaws.requireKnown("fits", row, "machine", fits.get(row).machine(), machineIndex.keySet());
        }
    }

    public static Builder builder(Unit unit) {
        return new Builder(unit);
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<String> warnings() {
        return MoldsRules.warnings(this);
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

    public List<Piece> pieces() {
        return pieces;
    }

    public List<Mold> molds() {
        return molds;
    }

    public List<Machine> machines() {
        return machines;
    }

    public List<Rate> rates() {
        return rates;
    }

    /** With no rows, every mold fits every machine. */
    public List<Fit> fits() {
        return fits;
    }

    public boolean fits(String mold, String machine) {
        return fitting.isEmpty() || fitting.contains(new Fit(mold, machine));
    }

    /** The rate of a piece in a mold; empty if the mold does not make the piece. */
    public Optional<Rate> rate(String piece, String mold) {
        return Optional.ofNullable(rateByPair.get(List.of(piece, mold)));
    }

    /** The piece's place in {@link #pieces()}, or -1. */
    public int pieceIndex(String id) {
        return pieceIndex.getOrDefault(id, -1);
    }

    /** The mold's place in {@link #molds()}, or -1. */
    public int moldIndex(String id) {
        return moldIndex.getOrDefault(id, -1);
    }

    /** The machine's place in {@link #machines()}, or -1. */
    public int machineIndex(String id) {
        return machineIndex.getOrDefault(id, -1);
    }

    /** The largest number that divides every weight. Searches count value in this unit, and so in whole numbers. */
    public BigDecimal valueUnit() {
        BigDecimal factor =
                TermWeights.commonFactor(pieces.stream().map(Piece::weight).toList());
        return factor.signum() == 0 ? BigDecimal.ONE : factor;
    }

    /** Gathers a problem's settings and rows. */
    public static final class Builder {

        private final Unit unit;
        private @Nullable String name;
        private @Nullable Reading reading;
        private final List<Piece> pieces = new ArrayList<>();
        private final List<Mold> molds = new ArrayList<>();
        private final List<Machine> machines = new ArrayList<>();
        private final List<Rate> rates = new ArrayList<>();
        private final List<Fit> fits = new ArrayList<>();

        private Builder(Unit unit) {
            this.unit = unit;
        }

        public Builder reading(@Nullable Reading value) {
            reading = value;
            return this;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        public Builder add(Piece piece) {
            pieces.add(piece);
            return this;
        }

        public Builder add(Mold mold) {
            molds.add(mold);
            return this;
        }

        public Builder add(Machine machine) {
            machines.add(machine);
            return this;
        }

        public Builder add(Rate rate) {
            rates.add(rate);
            return this;
        }

        public Builder add(Fit fit) {
            fits.add(fit);
            return this;
        }

        /** The problem, or a {@link BadInputException} that lists every flaw. */
        public MoldsProblem build() {
            return Flaw.refusing(this::build);
        }

        /** The problem if it is sound; otherwise nothing, and the listener hears of every flaw. */
        public Optional<MoldsProblem> build(Consumer<Flaw> listener) {
            Flaws flaws = new Flaws();
            MoldsProblem problem = new MoldsProblem(this, flaws);
            MoldsRules.check(problem, flaws);
            return flaws.orElseReport(() -> problem, listener);
        }
    }
}
