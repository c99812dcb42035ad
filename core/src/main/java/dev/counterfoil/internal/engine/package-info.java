/** Puts a running Counterfoil together from its settings and extensions, and takes it apart again. */
@NullMarked
package dev.counterfoil.internal.engine;

import org.jspecify.annotations.NullMarked;
