/**
 * Molds in Timefold: the planning entities, the incremental calculator, and the phases and moves that configs name.
 * Those names, their properties and {@link dev.telar.molds.solver.MoldsMove} are public API.
 */
@NullMarked
package dev.telar.molds.solver;

import org.jspecify.annotations.NullMarked;
