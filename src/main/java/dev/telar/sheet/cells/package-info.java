/** Spells a table's cells as JSON would, in the problem's time unit. Internal. */
@NullMarked
package dev.telar.sheet.cells;

import org.jspecify.annotations.NullMarked;
