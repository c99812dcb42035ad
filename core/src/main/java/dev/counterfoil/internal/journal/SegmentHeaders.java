package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.SigningKey;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first lines of a journal's segments, which say when each segment before them was closed and how long it was. */
final class SegmentHeaders {
    /** Checking a signature takes about a millisecond of the thread that appends. */
    private static final int MAX_READS_AT_ONCE = 64;

    /**
     * One first line.
     *
     * @param previousBytes {@link Long#MAX_VALUE} if it does not say
     * @param signed whether it bears this writer's signature
     */
    record Header(Link link, Instant time, long previousBytes, boolean signed) {}

    private final @Nullable SigningKey key;
    private final Map<Segment, Header> known = new HashMap<>();

    SegmentHeaders(@Nullable SigningKey key) {
        this.key = key;
    }

    /**
     * Returns the headers that can be believed, or nothing if more calls are needed to read them all.
     *
     * <p>Those from before the present key cannot be checked here. A retention statement therefore names the header
     * that it went by, and a verifier, which has every key, checks that one.
     */
    Optional<Map<Segment, Header>> of(List<Segment> segments, long journal) throws IOException {
        known.keySet().retainAll(new HashSet<>(segments));
        int limit = known.size() + MAX_READS_AT_ONCE;
        Map<Segment, Header> believed = new HashMap<>();
        boolean keyInUse = false;
        for (Segment segment : segments) {
            Header header = known.get(segment);
            if (header == null && known.size() == limit) {
                return Optional.empty();
            }
            header = header == null ? read(segment, journal) : header;
            if (header != null) {
                known.put(segment, header);
                keyInUse |= header.signed();
                if (header.signed() || !keyInUse) {
                    believed.put(segment, header);
                }
            }
        }
        return Optional.of(believed);
    }

    private @Nullable Header read(Segment segment, long journal) throws IOException {
        Statement first = Statement.firstOf(segment);
        if (first == null
                || !first.is(Occasion.SEGMENT)
                || first.sequence() != segment.first()
                || first.line().link().journal() != journal) {
            return null;
        }
        long previousBytes =
                first.detail(Detail.PREVIOUS_BYTES).isPresent() ? first.number(Detail.PREVIOUS_BYTES) : Long.MAX_VALUE;
        return new Header(first.line().link(), first.time(), previousBytes, key != null && first.isSignedBy(key));
    }
}
