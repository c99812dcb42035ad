/** Runs users' regular expressions in linear time. */
@NullMarked
package dev.counterfoil.internal.mask.patterns;

import org.jspecify.annotations.NullMarked;
