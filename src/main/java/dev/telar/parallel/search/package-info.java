/**
 * Improvements that work on a whole timed plan. The sub-packages hold the evaluation core and the other methods. No
 * Timefold and no I/O. Internal.
 */
@NullMarked
package dev.telar.parallel.search;

import org.jspecify.annotations.NullMarked;
