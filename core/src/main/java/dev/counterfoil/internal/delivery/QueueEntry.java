package dev.counterfoil.internal.delivery;

import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Something on its way to the sinks.
 *
 * @param bytes about how much memory it holds
 * @param stored completed when it has been forced to the journal; null when nobody waits for that
 */
record QueueEntry<T>(T content, long bytes, @Nullable CompletableFuture<@Nullable Void> stored) {

    static QueueEntry<EncodedRecord> of(EncodedRecord record, @Nullable CompletableFuture<@Nullable Void> stored) {
        return new QueueEntry<>(record, record.weight(), stored);
    }

    void succeed() {
        if (stored != null) {
            stored.complete(null);
        }
    }

    void fail(String reason) {
        if (stored != null) {
            stored.completeExceptionally(new IOException(reason));
        }
    }
}
