/** First plans, by dispatching or from an earlier plan. Internal. */
@NullMarked
package dev.telar.parallel.search.construction;

import org.jspecify.annotations.NullMarked;
