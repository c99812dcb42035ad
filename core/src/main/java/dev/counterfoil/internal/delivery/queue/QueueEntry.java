package dev.counterfoil.internal.delivery.queue;

import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * An item in a queue: a draft on its way to the writer, or a record on its way to a sink.
 *
 * @param bytes about how much memory it holds
 * @param stored completed when it is stored for good, by the journal or its stand-in; null when nobody waits for that
 * @param standsFor how many records are missing if it is dropped: one, or all that a gap record counts
 */
public record QueueEntry<T>(T content, long bytes, @Nullable CompletableFuture<@Nullable Void> stored, long standsFor) {

    public QueueEntry(T content, long bytes, @Nullable CompletableFuture<@Nullable Void> stored) {
        this(content, bytes, stored, 1);
    }

    public static QueueEntry<EncodedRecord> of(
            EncodedRecord record, @Nullable CompletableFuture<@Nullable Void> stored) {
        return new QueueEntry<>(record, record.weight(), stored);
    }

    public void succeed() {
        if (stored != null) {
            stored.complete(null);
        }
    }

    public void fail(String reason) {
        if (stored != null) {
            stored.completeExceptionally(new IOException(reason));
        }
    }
}
