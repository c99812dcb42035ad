/** Finds secrets and personal data by their shape, under any name. */
@NullMarked
package dev.counterfoil.internal.mask.detectors;

import org.jspecify.annotations.NullMarked;
