/** How a grid holds a table: its header, its totals, and whether it is a list or a matrix. Internal. */
@NullMarked
package dev.telar.sheet.layout;

import org.jspecify.annotations.NullMarked;
