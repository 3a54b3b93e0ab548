/** What a problem type gives the rest of Telar. Internal. */
@NullMarked
package dev.telar.type;

import org.jspecify.annotations.NullMarked;
