/** Finds values that were already hidden where they are repeated. */
@NullMarked
package dev.counterfoil.internal.mask.echoes;

import org.jspecify.annotations.NullMarked;
