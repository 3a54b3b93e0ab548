/** Hedging problems and plans as tables, their generator and summary. Internal. */
@NullMarked
package dev.telar.hedging.io;

import org.jspecify.annotations.NullMarked;
