/** The bounded queues of delivery, and the count of what they drop. */
@NullMarked
package dev.counterfoil.internal.delivery.queue;

import org.jspecify.annotations.NullMarked;
