/** The Timefold plumbing that all problem types share: configs, budgets, batch moves and threads. Internal. */
@NullMarked
package dev.telar.solver;

import org.jspecify.annotations.NullMarked;
