/** Runs configs on problems, keeps each run, and reports on them with Timefold's benchmarker and a comparison. */
@NullMarked
package dev.telar.benchmark;

import org.jspecify.annotations.NullMarked;
