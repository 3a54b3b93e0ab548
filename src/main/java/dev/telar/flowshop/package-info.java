/** The permutation flow shop, after Salamanca, Ortiz and López (2009). */
@NullMarked
package dev.telar.flowshop;

import org.jspecify.annotations.NullMarked;
