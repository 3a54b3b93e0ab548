/** The methods of Ribas, Companys and Mateo (2009) and of Sotelo's thesis. Internal. */
@NullMarked
package dev.telar.parallel.search.papers;

import org.jspecify.annotations.NullMarked;
