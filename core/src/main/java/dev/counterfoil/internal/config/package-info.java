/** Typed configuration keys, and the errors and warnings about them. */
@NullMarked
package dev.counterfoil.internal.config;

import org.jspecify.annotations.NullMarked;
