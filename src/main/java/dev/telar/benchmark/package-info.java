/** Tools for judging configs. {@link MoveCheck} is public API; the sub-packages serve the benchmark commands. */
@NullMarked
package dev.telar.benchmark;

import org.jspecify.annotations.NullMarked;
