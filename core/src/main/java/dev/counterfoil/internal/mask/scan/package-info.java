/** The state of one input while it is masked, and the settings that apply to it. */
@NullMarked
package dev.counterfoil.internal.mask.scan;

import org.jspecify.annotations.NullMarked;
