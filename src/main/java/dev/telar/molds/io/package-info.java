/** Molds problems and plans as tables, their generator, integer program and summary. Internal. */
@NullMarked
package dev.telar.molds.io;

import org.jspecify.annotations.NullMarked;
