package dev.telar.flowshop.model;

/** What a flow shop plan can be judged by. */
public enum Criterion {
    /** When the last job leaves the last machine. */
    MAKESPAN("makespan"),
    /** The sum of the times at which the jobs leave the last machine. */
    FLOW_TIME("flowTime");

    private final String key;

    Criterion(String key) {
        this.key = key;
    }

    /** The name in files and flags. */
    public String key() {
        return key;
    }
}
