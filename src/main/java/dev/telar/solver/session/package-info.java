/** Runs a solve or a trade-off within its budget, and checks the result. Internal. */
@NullMarked
package dev.telar.solver.session;

import org.jspecify.annotations.NullMarked;
