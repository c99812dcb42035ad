/** The entry point of the command line. */
@NullMarked
package dev.counterfoil.cli;

import org.jspecify.annotations.NullMarked;
