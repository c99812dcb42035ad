package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;

/** Decides which segments may go: the oldest, never the newest, and none that a sink has yet to acknowledge. */
final class Retention {
    private static final Logger LOG = Logger.getLogger(Diagnostics.LOGGER);

    private final Optional<Duration> maxAge;
    private final Optional<Long> maxBytes;
    private boolean held;

    Retention(Settings settings) {
        maxAge = settings.get(JournalKeys.RETENTION_MAX_AGE);
        maxBytes = settings.get(JournalKeys.RETENTION_MAX_BYTES);
    }

    boolean isOn() {
        return maxAge.isPresent() || maxBytes.isPresent();
    }

    /** Returns how many of the oldest segments to delete, given the last record that each sink has acknowledged. */
    int expired(List<Segment> segments, Map<String, Long> acknowledged, Instant now) throws IOException {
        long bytes = 0;
        for (Segment segment : segments) {
            bytes += segment.size();
        }
        int count = 0;
        for (; count < segments.size() - 1; count++) {
            Segment next = segments.get(count + 1);
            boolean tooOld = maxAge.isPresent() && now.isAfter(next.opened().plus(maxAge.get()));
            if (!tooOld && bytes <= maxBytes.orElse(Long.MAX_VALUE)) {
                break;
            }
            List<String> waiting = behind(acknowledged, next.first() - 1);
            if (!waiting.isEmpty()) {
                if (!held) {
                    LOG.warning("Retention keeps " + segments.get(count).file() + " and what follows beyond its limit,"
                            + " until they have been delivered to " + String.join(" and ", waiting));
                }
                held = true;
                return count;
            }
            bytes -= segments.get(count).size();
        }
        held = false;
        return count;
    }

    /** Returns the sinks that have not acknowledged a record. */
    static List<String> behind(Map<String, Long> acknowledged, long sequence) {
        return acknowledged.entrySet().stream()
                .filter(sink -> sink.getValue() < sequence)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }
}
