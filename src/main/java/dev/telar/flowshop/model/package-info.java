/**
 * The permutation flow shop: every job passes every machine, in one common order. The immutable problem and plan, their
 * rules and the checker. Times are ticks of the problem's {@link dev.telar.model.Timeline}. Public API.
 */
@NullMarked
package dev.telar.flowshop.model;

import org.jspecify.annotations.NullMarked;
