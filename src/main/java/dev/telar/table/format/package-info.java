/** JSON, CSV and plain numbers, to and from tables. Internal. */
@NullMarked
package dev.telar.table.format;

import org.jspecify.annotations.NullMarked;
