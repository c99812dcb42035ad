/** The adapter for Jersey. */
@NullMarked
package dev.counterfoil.adapters.internal.jersey;

import org.jspecify.annotations.NullMarked;
