/** Turns a request or a {@code plannerBenchmark} XML into a list of runs, and runs them. Internal. */
@NullMarked
package dev.telar.benchmark.run;

import org.jspecify.annotations.NullMarked;
