/**
 * The evaluation core: the compiled problem, the timing of a plan, and its objective. Every method rests on it.
 * Internal.
 */
@NullMarked
package dev.telar.parallel.search.core;

import org.jspecify.annotations.NullMarked;
