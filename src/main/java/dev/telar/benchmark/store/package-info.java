/** The folder in which a benchmark keeps its list of runs and each run's outcome. Internal. */
@NullMarked
package dev.telar.benchmark.store;

import org.jspecify.annotations.NullMarked;
