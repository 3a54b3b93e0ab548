package dev.telar.solver;

import dev.telar.search.Threads;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The thread pool of one search. */
public final class SearchThreads implements Threads, AutoCloseable {

    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "telar-search");
        thread.setDaemon(true);
        return thread;
    });

    /** Runs the first task on this thread and each other one on a thread of its own. */
    @Override
    public void runAll(List<Runnable> tasks) {
        List<CompletableFuture<Void>> others = tasks.stream()
                .skip(1)
                .map(task -> CompletableFuture.runAsync(task, pool))
                .toList();
        tasks.stream().findFirst().ifPresent(Runnable::run);
        others.forEach(SearchThreads::await);
    }

    /** Waits for a task, and returns its result or rethrows what it threw. */
    public static <T> T await(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
