/**
 * Hedging in Timefold: the planning entities, the incremental calculator, and the phases and moves that configs name.
 * Those names, their properties and {@link dev.telar.hedging.solver.HedgingMove} are public API.
 */
@NullMarked
package dev.telar.hedging.solver;

import org.jspecify.annotations.NullMarked;
