/** Puts records into JSON log lines as objects. */
@NullMarked
package dev.counterfoil.quarkus.internal.logging;

import org.jspecify.annotations.NullMarked;
