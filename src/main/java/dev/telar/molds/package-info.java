/** Piece-mold-machine planning (Chacon, Ibarra, Rios and Saucedo 2012): which mold goes where, and what it makes. */
@NullMarked
package dev.telar.molds;

import org.jspecify.annotations.NullMarked;
