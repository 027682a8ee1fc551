/** The {@code cb} command: one class for each subcommand, and the options that they share. */
@NullMarked
package org.cblang.cli;

import org.jspecify.annotations.NullMarked;
