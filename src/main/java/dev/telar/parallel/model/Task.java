package dev.telar.parallel.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One job, or one lot of a split job, on a machine. The setup is shown just in time: it ends as the job starts.
 *
 * @param quantity null for the whole job
 */
public record Task(
        String job,
        String machine,
        long setupStart,
        long start,
        long end,
        @Nullable BigDecimal quantity) {}
