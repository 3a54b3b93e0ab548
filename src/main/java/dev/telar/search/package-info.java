/** Tools that the searches of all problem types share. No Timefold and no I/O. Internal. */
@NullMarked
package dev.telar.search;

import org.jspecify.annotations.NullMarked;
