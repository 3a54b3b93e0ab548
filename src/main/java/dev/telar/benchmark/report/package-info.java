/** Reports on the stored runs: gaps, paired comparisons and Timefold's own report. Internal. */
@NullMarked
package dev.telar.benchmark.report;

import org.jspecify.annotations.NullMarked;
