package dev.telar.search;

import java.util.List;

/** Runs tasks in parallel, and returns when all have finished. */
public interface Threads {

    void runAll(List<Runnable> tasks);
}
