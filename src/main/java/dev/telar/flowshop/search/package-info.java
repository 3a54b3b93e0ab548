/** Algorithms for the permutation flow shop, on primitive arrays. No Timefold and no I/O. Internal. */
@NullMarked
package dev.telar.flowshop.search;

import org.jspecify.annotations.NullMarked;
