/** The hedging problem, its plans and its checker. Public API. */
@NullMarked
package dev.telar.hedging.model;

import org.jspecify.annotations.NullMarked;
