/** What the lots of a coupled plant hold of its shared resources over time. */
@NullMarked
package dev.telar.parallel.search.core.resources;

import org.jspecify.annotations.NullMarked;
