/** The {@code kafka} sink. It is used through configuration alone: nothing here is API. */
@NullMarked
package dev.counterfoil.sink.kafka.internal;

import org.jspecify.annotations.NullMarked;
