package dev.telar.flowshop.model;

import java.math.BigDecimal;
import java.util.List;

/** A job, and its time on each machine in route order, in the problem's unit. A time may be 0. */
public record FlowJob(String id, List<BigDecimal> durations) {

    public FlowJob {
        durations = List.copyOf(durations);
    }
}
