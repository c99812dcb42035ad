/** Finds the names of a method's parameters. */
@NullMarked
package dev.counterfoil.cdi.internal.names;

import org.jspecify.annotations.NullMarked;
