/** Priorities and stock targets for one machine that breaks down (Corominas, Pastor and Sanchez). */
@NullMarked
package dev.telar.hedging;

import org.jspecify.annotations.NullMarked;
