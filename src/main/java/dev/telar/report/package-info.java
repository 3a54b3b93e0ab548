/** Building blocks for what people read: the terminal summary and the progress line. */
@NullMarked
package dev.telar.report;

import org.jspecify.annotations.NullMarked;
