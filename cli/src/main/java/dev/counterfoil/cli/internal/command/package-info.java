/** The commands, with their options and help. */
@NullMarked
package dev.counterfoil.cli.internal.command;

import org.jspecify.annotations.NullMarked;
