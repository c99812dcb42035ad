/** The scanners of each body format. */
@NullMarked
package dev.counterfoil.internal.mask.formats;

import org.jspecify.annotations.NullMarked;
