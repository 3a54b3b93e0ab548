/** Integer programs, and the files that solvers read them from. Internal. */
@NullMarked
package dev.telar.program;

import org.jspecify.annotations.NullMarked;
