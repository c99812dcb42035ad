package dev.counterfoil.cli.internal.stats;

import dev.counterfoil.cli.internal.record.Entry;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Counts durations by their first three digits, so a percentile is exact to those in 4 kB for each power of ten. */
final class Latencies {
    private static final int LEADS = 1000;

    /** By the power of ten that the leading digits count in, and then by those digits. */
    private final NavigableMap<Long, int[]> counts = new TreeMap<>();

    private long total;

    void add(long nanos) {
        long unit = 1;
        while (nanos / unit >= LEADS) {
            unit *= 10;
        }
        counts.computeIfAbsent(unit, unused -> new int[LEADS + 1])[(int) ((nanos + unit / 2) / unit)]++;
        total++;
    }

    /** Returns the nanoseconds at a percentile by nearest rank, or {@link Entry#ABSENT} if there are none. */
    long percentile(int percent) {
        long remaining = (total * percent + 99) / 100;
        for (Map.Entry<Long, int[]> power : counts.entrySet()) {
            for (int lead = 0; lead <= LEADS; lead++) {
                remaining -= power.getValue()[lead];
                if (remaining <= 0) {
                    return lead * power.getKey();
                }
            }
        }
        return Entry.ABSENT;
    }
}
