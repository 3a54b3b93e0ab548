package dev.telar.benchmark.run;

import dev.telar.model.Problem;
import java.util.function.Supplier;

/**
 * One problem of a benchmark. It is read again when its turn comes, so that a large set need not fit in memory.
 *
 * @param alias a second name to look up among the references: its file's name, unless another problem shares that
 * @param digest changes with the file's content and with the options for reading it
 */
record BenchmarkProblem(String name, String alias, String type, String digest, Supplier<Problem> problem) {}
