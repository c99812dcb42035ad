/** Captures HTTP exchanges, incoming and outgoing. */
@NullMarked
package dev.counterfoil.internal.capture.http;

import org.jspecify.annotations.NullMarked;
