/** Carries records from callers to sinks: bounded queues, a thread for each sink, and a count of whatever is dropped. */
@NullMarked
package dev.counterfoil.internal.delivery;

import org.jspecify.annotations.NullMarked;
