/** Reads solver XML, and refuses with its line whatever cannot run. Internal. */
@NullMarked
package dev.telar.solver.config;

import org.jspecify.annotations.NullMarked;
