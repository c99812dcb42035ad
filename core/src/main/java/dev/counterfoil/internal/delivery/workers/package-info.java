/** A thread for each sink, which feeds it and retries its failures. */
@NullMarked
package dev.counterfoil.internal.delivery.workers;

import org.jspecify.annotations.NullMarked;
