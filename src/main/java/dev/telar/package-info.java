/** Telar, a production scheduler. {@link dev.telar.Telar} is the door for programs. */
@NullMarked
package dev.telar;

import org.jspecify.annotations.NullMarked;
