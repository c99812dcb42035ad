/** The {@code log} sink, in JSON or as text. */
@NullMarked
package dev.counterfoil.internal.log;

import org.jspecify.annotations.NullMarked;
