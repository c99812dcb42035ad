/** Decides what the name of a field says about its value. */
@NullMarked
package dev.counterfoil.internal.mask.names;

import org.jspecify.annotations.NullMarked;
