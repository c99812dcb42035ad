/** Captures the changes of entities that a persistence provider reports, and ties them to their transaction. */
@NullMarked
package dev.counterfoil.internal.capture.change;

import org.jspecify.annotations.NullMarked;
