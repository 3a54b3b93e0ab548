/** Methods that prove a small plan optimal. Internal. */
@NullMarked
package dev.telar.parallel.search.exact;

import org.jspecify.annotations.NullMarked;
