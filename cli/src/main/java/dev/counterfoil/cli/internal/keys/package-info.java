/** Generates keys, and reads the public ones. An application needs neither. */
@NullMarked
package dev.counterfoil.cli.internal.keys;

import org.jspecify.annotations.NullMarked;
