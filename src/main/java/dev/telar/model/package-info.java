/** What every problem type shares: time, results, options and errors. Public API. */
@NullMarked
package dev.telar.model;

import org.jspecify.annotations.NullMarked;
