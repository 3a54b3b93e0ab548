/** Workbooks and CSV files as grids of cells, before anything is known of their meaning. Internal. */
@NullMarked
package dev.telar.sheet.grid;

import org.jspecify.annotations.NullMarked;
