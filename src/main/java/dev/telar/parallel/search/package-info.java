/** Algorithms for parallel machines, on primitive arrays. No Timefold and no I/O. Internal. */
@NullMarked
package dev.telar.parallel.search;

import org.jspecify.annotations.NullMarked;
