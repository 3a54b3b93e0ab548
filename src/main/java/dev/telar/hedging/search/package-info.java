/** The algorithms for hedging, on primitive arrays. An order lists parts from the highest priority down. Internal. */
@NullMarked
package dev.telar.hedging.search;

import org.jspecify.annotations.NullMarked;
