/** The five papers' experiments, run again with our figures beside theirs. */
@NullMarked
package dev.telar.benchmark.papers;

import org.jspecify.annotations.NullMarked;
