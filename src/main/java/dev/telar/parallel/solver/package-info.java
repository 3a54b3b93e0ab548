/**
 * Parallel machines in Timefold: the planning entities, the incremental calculator, and the phases and moves that
 * configs name. Those names, their properties and {@link dev.telar.parallel.solver.ParallelMove} are public API.
 */
@NullMarked
package dev.telar.parallel.solver;

import org.jspecify.annotations.NullMarked;
