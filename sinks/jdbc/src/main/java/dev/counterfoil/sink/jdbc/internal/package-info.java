/** The {@code jdbc} sink. It is used through configuration alone: nothing here is API. */
@NullMarked
package dev.counterfoil.sink.jdbc.internal;

import org.jspecify.annotations.NullMarked;
