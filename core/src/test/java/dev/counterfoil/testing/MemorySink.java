package dev.counterfoil.testing;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** A sink that keeps what it is given, and can be made to stall, fail or reject. */
public final class MemorySink implements AuditSink {
    public final List<AuditRecord> records = new CopyOnWriteArrayList<>();
    public final AtomicInteger attempts = new AtomicInteger();
    public final AtomicInteger closings = new AtomicInteger();
    public volatile CountDownLatch gate = new CountDownLatch(0);
    public volatile boolean failing;
    public volatile Predicate<AuditRecord> rejecting = record -> false;

    private final String name;

    public MemorySink(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void write(List<AuditRecord> batch) throws Exception {
        attempts.incrementAndGet();
        gate.await();
        if (failing) {
            throw new IOException("the destination is down");
        }
        if (batch.stream().anyMatch(rejecting)) {
            throw new RejectedException("too large", null);
        }
        records.addAll(batch);
    }

    @Override
    public void close() {
        closings.incrementAndGet();
    }

    public List<AuditRecord> ofKind(String kind) {
        return records.stream()
                .filter(record -> record.field("counterfoil.kind").orElseThrow().equals(kind))
                .toList();
    }

    /** Returns one field of each record of a kind, with null where it is absent. */
    public List<String> fields(String kind, String field) {
        return ofKind(kind).stream()
                .map(record -> record.field(field).orElse(null))
                .toList();
    }
}
