package dev.counterfoil.benchmarks;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Where every contender's records end: as strings, counted, with the last one kept to be checked. */
@Singleton
final class Tally implements AuditSink {
    private final AtomicLong count = new AtomicLong();
    private volatile String last = "";

    void add(String record) {
        last = record;
        count.incrementAndGet();
    }

    @Override
    public String name() {
        return "tally";
    }

    @Override
    public void write(List<AuditRecord> records) {
        records.forEach(record -> add(record.json()));
    }

    /** Fails the run unless exactly so many records came, the last of them whole and, if it is meant to be, masked. */
    void check(long expected, int minLength, boolean masked) {
        if (count.get() != expected || last.length() < minLength || (masked && last.contains(Orders.SECRET))) {
            throw new IllegalStateException(count + " records of " + expected + ", the last being " + last);
        }
    }
}
