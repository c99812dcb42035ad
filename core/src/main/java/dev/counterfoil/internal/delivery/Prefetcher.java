package dev.counterfoil.internal.delivery;

import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.internal.record.CapturedBody;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RecordContent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings drafts into a writer's cache, a few at a time.
 *
 * <p>A draft was made on another core, so each of its small objects is a cache miss. Encoding would wait for them one by
 * one, while in a tight loop they arrive together. Serves one thread.
 */
final class Prefetcher {
    private static final int DRAFTS_AT_ONCE = 16;
    private static final int CACHE_LINE = 64;

    /** Further on, the processor sees the pattern and fetches ahead by itself. */
    private static final int BODY_BYTES = 2048;

    private final List<QueueEntry<Draft>> drafts;

    /** Keeps what was read, or the compiler would leave the reading out. */
    @SuppressWarnings("UnusedVariable")
    private volatile long read;

    Prefetcher(List<QueueEntry<Draft>> drafts) {
        this.drafts = drafts;
    }

    /** Returns a draft, having fetched it and the next few. They are asked for in order. */
    QueueEntry<Draft> get(int index) {
        if (index % DRAFTS_AT_ONCE == 0) {
            long sum = 0;
            int end = Math.min(drafts.size(), index + DRAFTS_AT_ONCE);
            for (int i = index; i < end; i++) {
                sum += readOutline(drafts.get(i).content());
            }
            for (int i = index; i < end; i++) {
                sum += read(drafts.get(i).content());
            }
            read = sum;
        }
        return drafts.get(index);
    }

    /** Follows the longest chains of references, in so few steps that those of many drafts are under way at once. */
    private static long readOutline(Draft draft) {
        long sum = draft.heading().start().getEpochSecond();
        if (draft.content() instanceof RecordContent.Http http) {
            Headers answer = http.responseHeaders();
            sum += readOutline(http.request().headers()) + (answer == null ? 0 : readOutline(answer));
        }
        return sum;
    }

    private static int readOutline(Headers headers) {
        return headers.size() == 0 ? 0 : headers.value(headers.size() - 1).length();
    }

    /** Weighing a draft visits most of its parts. */
    private static long read(Draft draft) {
        long sum = draft.weight() + draft.heading().id().length();
        if (draft.content() instanceof RecordContent.Http http) {
            sum += http.routing().method().length() + read(http.requestBody()) + read(http.responseBody());
        }
        return sum;
    }

    private static long read(@Nullable CapturedBody body) {
        long sum = 0;
        for (int i = 0; body != null && i < Math.min(body.length(), BODY_BYTES); i += CACHE_LINE) {
            sum += body.bytes()[i];
        }
        return sum;
    }
}
