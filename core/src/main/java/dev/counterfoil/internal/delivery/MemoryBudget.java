package dev.counterfoil.internal.delivery;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.queue.BoundedQueue;

/**
 * Divides the queue's bound between the drafts and the records that writers hold until their turn, so that more writers
 * need no more memory. The records get a quarter at most.
 */
record MemoryBudget(long bound, int writers) {
    /** With more, the thread that chains the records could not keep up. */
    private static final int MAX_DEFAULT_WRITERS = 8;

    static MemoryBudget from(Settings settings) {
        return new MemoryBudget(
                settings.get(DeliveryKeys.QUEUE_BYTES),
                settings.find(DeliveryKeys.WRITERS)
                        .orElseGet(() -> Math.min(Runtime.getRuntime().availableProcessors(), MAX_DEFAULT_WRITERS)));
    }

    /** Returns the size of a writer's batch of drafts. */
    long batchBytes() {
        return Math.min(BoundedQueue.MAX_BATCH_BYTES, bound / (8L * writers));
    }

    /** Returns how much a writer holds before it waits for its turn. Escaping makes a record larger than its draft. */
    long heldBytes() {
        return 2 * batchBytes();
    }

    long draftBytes() {
        return bound - writers * heldBytes();
    }
}
