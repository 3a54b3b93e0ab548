package dev.telar.search;

import java.util.List;

/** Runs tasks side by side, and returns when all are done. */
public interface Threads {

    void runAll(List<Runnable> tasks);
}
