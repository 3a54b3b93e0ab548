/** The molds problem, its plans and its checker. Public API. Times are real numbers in the problem's unit. */
@NullMarked
package dev.telar.molds.model;

import org.jspecify.annotations.NullMarked;
