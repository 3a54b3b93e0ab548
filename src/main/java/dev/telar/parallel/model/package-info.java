/**
 * Parallel machines: each job runs once, on one of several machines. The immutable problem and plan, their rules and
 * the checker. Times are ticks of the problem's {@link dev.telar.model.Timeline}. Public API.
 */
@NullMarked
package dev.telar.parallel.model;

import org.jspecify.annotations.NullMarked;
