/** The annealing of a coupled plant's list of lots, a window of the list at a time. */
@NullMarked
package dev.telar.parallel.search.tasklist;

import org.jspecify.annotations.NullMarked;
