/** The {@code telar} command: one class for each subcommand. Internal; the commands and flags are the interface. */
@NullMarked
package dev.telar.cli;

import org.jspecify.annotations.NullMarked;
