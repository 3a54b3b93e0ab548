package dev.telar.parallel.io;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits the lots of an earlier plan to the quantity that their job has today. */
final class LotShares {

    private LotShares() {}

    /**
     * Keeps as many of the first lots as the quantity and minLot allow, and sizes them as near to their earlier
     * proportions as minLot allows.
     */
    static List<Task> resized(Job job, List<Task> lots) {
        BigDecimal quantity = Objects.requireNonNullElse(job.quantity(), BigDecimal.ONE);
        BigDecimal least = Objects.requireNonNullElse(job.minLot(), quantity)
                .setScale(0, RoundingMode.CEILING)
                .max(BigDecimal.ONE);
        int count = quantity.divideToIntegralValue(least)
                .max(BigDecimal.ONE)
                .min(BigDecimal.valueOf(lots.size()))
                .intValue();
        List<Task> kept = lots.subList(0, count);
        if (count <= 1) {
            return kept.stream().map(lot -> sized(lot, null)).toList();
        }
        List<BigDecimal> shares = raised(shares(quantity, kept), least);
        return IntStream.range(0, count)
                .mapToObj(i -> sized(kept.get(i), shares.get(i)))
                .toList();
    }

    private static Task sized(Task lot, @Nullable BigDecimal quantity) {
        return new Task(
                lot.job(),
                lot.machine(),
                lot.setupStart(),
                lot.start(),
                lot.end(),
                quantity,
                lot.step(),
                lot.setupEnd(),
                lot.remount());
    }

    /** Raises each share to the minimum, and takes the difference from the first shares that are above it. */
    private static List<BigDecimal> raised(List<BigDecimal> shares, BigDecimal least) {
        BigDecimal lacking = shares.stream()
                .map(share -> least.subtract(share).max(BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        List<BigDecimal> raised = new ArrayList<>();
        for (BigDecimal share : shares) {
            BigDecimal given = share.subtract(least).max(BigDecimal.ZERO).min(lacking);
            lacking = lacking.subtract(given);
            raised.add(share.max(least).subtract(given));
        }
        return raised;
    }

    private static List<BigDecimal> shares(BigDecimal quantity, List<Task> lots) {
        List<BigDecimal> before = lots.stream()
                .map(lot -> Objects.requireNonNullElse(lot.quantity(), BigDecimal.ONE)
                        .max(BigDecimal.ONE))
                .toList();
        BigDecimal total = before.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        List<BigDecimal> shares = new ArrayList<>(before.stream()
                .map(lot -> lot.multiply(quantity).divide(total, 0, RoundingMode.DOWN))
                .toList());
        shares.set(0, shares.get(0).add(shares.stream().reduce(quantity, BigDecimal::subtract)));
        return shares;
    }
}
