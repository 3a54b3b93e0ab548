/** Parallel machines with setups, after Ribas, Companys and Mateo (2009) and Sotelo's thesis. */
@NullMarked
package dev.telar.parallel;

import org.jspecify.annotations.NullMarked;
