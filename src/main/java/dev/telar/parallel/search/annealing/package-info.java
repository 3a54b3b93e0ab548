/** The simulated annealing behind the default config. Internal. */
@NullMarked
package dev.telar.parallel.search.annealing;

import org.jspecify.annotations.NullMarked;
