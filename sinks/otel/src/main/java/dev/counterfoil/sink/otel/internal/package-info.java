/** The {@code otel} sink. It is used through configuration alone: nothing here is API. */
@NullMarked
package dev.counterfoil.sink.otel.internal;

import org.jspecify.annotations.NullMarked;
