/** Generators of plants whose machines depend on each other. */
@NullMarked
package dev.telar.parallel.io.plants;

import org.jspecify.annotations.NullMarked;
