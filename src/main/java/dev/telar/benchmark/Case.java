package dev.telar.benchmark;

import dev.telar.model.Problem;
import java.util.function.Supplier;

/**
 * One problem of a benchmark. It is read again when its turn comes, so that a large set need not fit in memory.
 *
 * @param alias its file's name if that stands for no other problem, and otherwise its own
 * @param digest changes with the file and with how it is read
 */
record Case(String name, String alias, String type, String digest, Supplier<Problem> problem) {}
