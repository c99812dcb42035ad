/** A record as the command line reads it back. */
@NullMarked
package dev.counterfoil.cli.internal.record;

import org.jspecify.annotations.NullMarked;
