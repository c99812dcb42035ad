package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.record.RecordEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers who is logged in from which address, so that a credential sent with each request is one login. Thread-safe. */
final class RecentLogins {
    static final Duration IDLE_LIMIT = Duration.ofMinutes(30);
    static final int MAX_REMEMBERED = 20_000;

    private record Key(String user, @Nullable String address) {
        static Key of(String user, @Nullable String address) {
            return new Key(user.substring(0, Math.min(user.length(), RecordEncoder.MAX_LABEL)), address);
        }
    }

    /** In the order of use, so the first has been idle longest. */
    private final Map<Key, Instant> lastSeen = new LinkedHashMap<>(16, 0.75f, true);

    /** Notes that a user is active, and tells whether that is news. */
    synchronized boolean add(String user, @Nullable String address, Instant now) {
        Instant before = lastSeen.put(Key.of(user, address), now);
        if (lastSeen.size() > MAX_REMEMBERED) {
            lastSeen.remove(lastSeen.keySet().iterator().next());
        }
        return before == null || before.plus(IDLE_LIMIT).isBefore(now);
    }

    synchronized void remove(String user, @Nullable String address) {
        lastSeen.remove(Key.of(user, address));
    }
}
