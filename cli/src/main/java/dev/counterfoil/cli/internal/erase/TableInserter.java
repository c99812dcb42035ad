package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.sink.jdbc.internal.JdbcSink;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Inserts records through the {@code jdbc} sink itself, so that the rows are as the application would write them. */
final class TableInserter implements Closeable {
    private static final long BATCH_BYTES = 512 << 10;

    private final AuditSink sink = new JdbcSink();
    private final List<AuditRecord> batch = new ArrayList<>();
    private long bytes;

    /** Takes the sink's settings, by what follows {@code counterfoil.jdbc.} in their keys. */
    TableInserter(Map<String, String> settings) {
        sink.open(new AuditSink.Context() {
            @Override
            public Optional<String> setting(String key) {
                return Optional.ofNullable(settings.get(key));
            }

            @Override
            public Map<String, String> settings(String group) {
                return Map.of();
            }

            @Override
            public <T> Optional<T> bean(Class<T> type) {
                return Optional.empty();
            }

            @Override
            public <T> Optional<T> bean(Class<T> type, String name) {
                return Optional.empty();
            }
        });
    }

    void add(EncodedRecord record) throws IOException {
        batch.add(record);
        bytes += record.weight();
        if (bytes >= BATCH_BYTES) {
            flush();
        }
    }

    void flush() throws IOException {
        try {
            sink.write(batch);
        } catch (Exception e) {
            throw new IOException("The journal is erased, but the table is not. Run erase again: " + e.getMessage(), e);
        }
        batch.clear();
        bytes = 0;
    }

    @Override
    public void close() {
        sink.close();
    }
}
