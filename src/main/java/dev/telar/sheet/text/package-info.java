/** Words, numbers, dates and units as people type them in a cell. Internal. */
@NullMarked
package dev.telar.sheet.text;

import org.jspecify.annotations.NullMarked;
