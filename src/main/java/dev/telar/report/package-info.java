/** The building blocks of what people read: summaries, the progress line, pages and workbooks. */
@NullMarked
package dev.telar.report;

import org.jspecify.annotations.NullMarked;
