package dev.telar.benchmark;

import dev.telar.model.Problem;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * One problem of a benchmark. It is read again when its turn comes, so that a large set need not fit in memory.
 *
 * @param digest changes with the file and with how it is read
 */
record Case(String name, Path file, String type, String digest, Supplier<Problem> problem) {}
