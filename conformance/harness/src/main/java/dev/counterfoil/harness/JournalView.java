package dev.counterfoil.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.AuditRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a plain journal while its server writes it, as a log shipper would. */
public final class JournalView {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final long POLL_MILLIS = 10;

    private final Path dir;
    private final Map<Path, Long> positions = new HashMap<>();
    private final List<AuditRecord> records = new ArrayList<>();

    public JournalView(Path dir) {
        this.dir = dir;
    }

    /** Returns a test for records whose field has a value. */
    public static Predicate<AuditRecord> having(String field, String value) {
        return record -> record.field(field).filter(value::equals).isPresent();
    }

    /** Returns a test for the end records of one kind that belong to a request. */
    public static Predicate<AuditRecord> ends(String kind, String requestId) {
        return having("http.request.id", requestId)
                .and(having("counterfoil.kind", kind))
                .and(having("counterfoil.phase", "start").negate());
    }

    /** Returns the records written so far that pass a test. */
    public synchronized List<AuditRecord> find(Predicate<AuditRecord> test) {
        try (Stream<Path> files = Files.list(dir)) {
            for (Path segment : files.filter(file -> file.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList()) {
                readOn(segment);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return records.stream().filter(test).toList();
    }

    /** Waits for a record that passes a test, and returns the first. */
    public AuditRecord await(Predicate<AuditRecord> test) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (find(test).isEmpty()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("No such record came. The last were: " + tail());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        return find(test).get(0);
    }

    private synchronized List<AuditRecord> tail() {
        return List.copyOf(records.subList(Math.max(0, records.size() - 3), records.size()));
    }

    private void readOn(Path segment) throws IOException {
        long position = positions.getOrDefault(segment, 0L);
        try (InputStream in = Files.newInputStream(segment)) {
            in.skipNBytes(position);
            byte[] bytes = in.readAllBytes();
            int start = 0;
            for (int i = 0; i < bytes.length; i++) {
                if (bytes[i] == '\n') {
                    records.add(AuditRecord.parse(new String(bytes, start, i - start, UTF_8)));
                    start = i + 1;
                }
            }
            positions.put(segment, position + start);
        }
    }
}
