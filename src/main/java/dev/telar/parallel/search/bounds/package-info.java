/** Lower bounds on the objective. Internal. */
@NullMarked
package dev.telar.parallel.search.bounds;

import org.jspecify.annotations.NullMarked;
