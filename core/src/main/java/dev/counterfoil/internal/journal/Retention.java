package dev.counterfoil.internal.journal;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.SegmentHeaders.Header;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Deletes the oldest segments: never the newest, none below the minimum age, and none that a sink has yet to
 * acknowledge. Ages and sizes come from what is signed, since anyone who can rename or pad a file could otherwise have
 * the writer delete history and sign for it.
 */
final class Retention {

    /** The settings that say how much is kept. */
    record Limits(Optional<Duration> maxAge, Optional<Long> maxBytes, Duration minAge) {
        static Limits of(Settings settings) {
            Optional<Duration> maxAge = settings.get(JournalKeys.RETENTION_MAX_AGE);
            Duration minAge = settings.get(JournalKeys.RETENTION_MIN_AGE).orElse(Duration.ZERO);
            if (maxAge.isPresent() && minAge.compareTo(maxAge.get()) > 0) {
                throw JournalKeys.RETENTION_MIN_AGE.invalid(
                        settings.text(JournalKeys.RETENTION_MIN_AGE.name()).orElse(""),
                        "no more than " + JournalKeys.RETENTION_MAX_AGE.name());
            }
            return new Limits(maxAge, settings.get(JournalKeys.RETENTION_MAX_BYTES), minAge);
        }

        boolean isOn() {
            return maxAge.isPresent() || maxBytes.isPresent();
        }

        boolean isTooOld(Instant closed, Instant now) {
            return maxAge.isPresent() && now.isAfter(closed.plus(maxAge.get()));
        }

        boolean isTooYoung(Instant closed, Instant now) {
            return !minAge.isZero() && now.isBefore(closed.plus(minAge));
        }
    }

    /** Why segments are kept beyond a limit. */
    private enum Hold {
        NONE,
        MIN_AGE,
        SINK
    }

    private final Limits limits;
    private final SegmentHeaders headers;
    private final SegmentWriter tail;
    private final ChainWriter writer;
    private final SegmentRewriter rewriter;
    private volatile Hold hold = Hold.NONE;

    Retention(JournalOptions options, SegmentWriter tail, ChainWriter writer, SegmentRewriter rewriter) {
        limits = options.retention();
        headers = new SegmentHeaders(options.signingKey());
        this.tail = tail;
        this.writer = writer;
        this.rewriter = rewriter;
    }

    /** Returns whether the minimum age keeps the journal above its size limit. Any thread may ask. */
    boolean isHeldByMinAge() {
        return hold == Hold.MIN_AGE;
    }

    /**
     * Deletes what is due, given the last record that each sink has acknowledged.
     *
     * @return false if it has to be called again before it can decide
     */
    boolean apply(List<Segment> segments, Map<String, Long> acknowledged, Instant now) throws IOException {
        if (!limits.isOn()) {
            return true;
        }
        Optional<Map<Segment, Header>> believed =
                headers.of(segments, tail.written().link().journal());
        if (believed.isPresent()) {
            int expired = expired(segments, believed.get(), acknowledged, now);
            if (expired > 0) {
                delete(
                        segments.subList(0, expired),
                        requireNonNull(believed.get().get(segments.get(expired)))
                                .link());
            }
        }
        return believed.isPresent();
    }

    /** Returns how many of the oldest segments to delete. The one after them has a header that is believed. */
    private int expired(
            List<Segment> segments, Map<Segment, Header> believed, Map<String, Long> acknowledged, Instant now)
            throws IOException {
        long[] sizes = new long[Math.max(0, segments.size() - 1)];
        for (int i = 0; i < sizes.length; i++) {
            Header next = believed.get(segments.get(i + 1));
            sizes[i] = next == null ? 0 : Math.min(segments.get(i).size(), next.previousBytes());
        }
        long bytes = tail.written().length() + LongStream.of(sizes).sum();
        int expired = 0;
        for (int i = 0; i < sizes.length; i++) {
            Header next = believed.get(segments.get(i + 1));
            if (next == null) {
                continue;
            }
            if (!limits.isTooOld(next.time(), now) && bytes <= limits.maxBytes().orElse(Long.MAX_VALUE)) {
                break;
            }
            if (limits.isTooYoung(next.time(), now)) {
                hold(
                        Hold.MIN_AGE,
                        segments.get(i),
                        "they are as old as " + JournalKeys.RETENTION_MIN_AGE.name()
                                + ". Make sure that the disk has room");
                return expired;
            }
            List<String> waiting = behind(acknowledged, next.link().sequence() - 1);
            if (!waiting.isEmpty()) {
                hold(
                        Hold.SINK,
                        segments.get(i),
                        "they have been delivered to " + String.join(" and ", waiting)
                                + ". Mend the delivery, and make sure that the disk has room");
                return expired;
            }
            bytes -= sizes[i];
            expired = i + 1;
        }
        hold = Hold.NONE;
        return expired;
    }

    private void hold(Hold reason, Segment oldest, String until) {
        if (hold != reason) {
            Diagnostics.warn("Retention keeps " + oldest.file() + " and what follows beyond its limit, until " + until);
        }
        hold = reason;
    }

    private void delete(List<Segment> segments, Link next) throws IOException {
        Path directory = tail.written().segment().directory();
        List<String> unshipped = behind(CursorFile.all(directory, tail.written().link()), next.sequence() - 1);
        if (!unshipped.isEmpty()) {
            Diagnostics.warn("Retention deletes records that never reached " + String.join(" and ", unshipped)
                    + ", no longer among the sinks. Delete a retired sink's file in "
                    + directory.resolve(CursorFile.FOLDER));
        }
        writer.recordRetention(next, unshipped);
        for (Segment segment : segments) {
            rewriter.delete(segment);
            // One at a time, so that a power cut cannot leave a hole between older and newer segments.
            PrivateFiles.syncDirectory(directory);
        }
    }

    /** Returns the sinks that have not acknowledged a record. */
    private static List<String> behind(Map<String, Long> acknowledged, long sequence) {
        return acknowledged.entrySet().stream()
                .filter(sink -> sink.getValue() < sequence)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }
}
