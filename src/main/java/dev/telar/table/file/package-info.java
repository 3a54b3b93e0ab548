/** Reads text files within limits, and writes files atomically. Internal. */
@NullMarked
package dev.telar.table.file;

import org.jspecify.annotations.NullMarked;
