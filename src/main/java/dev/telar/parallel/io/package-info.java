/** Parallel-machine problems and plans to and from tables and benchmark layouts; generators; the summary. Internal. */
@NullMarked
package dev.telar.parallel.io;

import org.jspecify.annotations.NullMarked;
