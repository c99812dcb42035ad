/** Hides secrets by name, by shape and by echo. {@link dev.counterfoil.internal.mask.Masker} is the way in. */
@NullMarked
package dev.counterfoil.internal.mask;

import org.jspecify.annotations.NullMarked;
