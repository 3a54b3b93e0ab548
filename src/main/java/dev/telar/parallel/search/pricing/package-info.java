/** Machine prices from the dual of a linear program. They steer the searches and give the bounds. Internal. */
@NullMarked
package dev.telar.parallel.search.pricing;

import org.jspecify.annotations.NullMarked;
