/** The algorithms for molds, on primitive arrays. A <em>pair</em> is a piece with a mold that makes it. Internal. */
@NullMarked
package dev.telar.molds.search;

import org.jspecify.annotations.NullMarked;
