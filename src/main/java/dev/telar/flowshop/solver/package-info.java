/**
 * The flow shop in Timefold: the planning entities, the incremental calculator, and the phases and moves that configs
 * name. Those names, their properties and {@link dev.telar.flowshop.solver.FlowShopMove} are public API.
 */
@NullMarked
package dev.telar.flowshop.solver;

import org.jspecify.annotations.NullMarked;
