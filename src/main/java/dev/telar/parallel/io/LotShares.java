package dev.telar.parallel.io;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Fits the lots of an earlier plan to the quantity that their job has today. */
final class LotShares {

    private LotShares() {}

    /** Shares today's quantity among a job's lots as before, and drops the last lots while any would be too small. */
    static void resize(Job job, List<Task> lots, IdentityHashMap<Task, Task> resized) {
        for (int count = job.minLot() == null ? 1 : lots.size(); count > 0 && !lots.isEmpty(); count--) {
            List<BigDecimal> shares =
                    count == 1 ? List.of() : shares(Objects.requireNonNull(job.quantity()), lots.subList(0, count));
            if (shares.stream().allMatch(share -> share.compareTo(Objects.requireNonNull(job.minLot())) >= 0)) {
                for (int i = 0; i < count; i++) {
                    resized.put(
                            lots.get(i),
                            new Task(job.id(), lots.get(i).machine(), 0, 0, 0, count == 1 ? null : shares.get(i)));
                }
                return;
            }
        }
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
