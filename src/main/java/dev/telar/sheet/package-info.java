/**
 * Spreadsheets as people save them: workbooks, CSV files and folders of those. They are read into the same cells that
 * JSON gives, so a problem type knows nothing of headers, matrices or local spellings. Internal.
 */
@NullMarked
package dev.telar.sheet;

import org.jspecify.annotations.NullMarked;
