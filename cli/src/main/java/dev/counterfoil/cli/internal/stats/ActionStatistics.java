package dev.counterfoil.cli.internal.stats;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;

/** The figures of one action. */
final class ActionStatistics {
    private final Latencies latencies = new Latencies();
    private long count;
    private long errors;
    private double estimatedCount;
    private double estimatedErrors;

    void add(Entry entry) {
        double weight = 1 / entry.sampleRate();
        count++;
        estimatedCount += weight;
        if (entry.hasFailed()) {
            errors++;
            estimatedErrors += weight;
        }
        if (entry.number(Field.DURATION) != Entry.ABSENT) {
            latencies.add(Math.min(entry.number(Field.DURATION), Long.MAX_VALUE / 4));
        }
    }

    long count() {
        return count;
    }

    long errors() {
        return errors;
    }

    double errorRate() {
        return (double) errors / count;
    }

    boolean isSampled() {
        return estimatedCount > count;
    }

    /** Returns about how many there were before sampling. */
    long estimatedCount() {
        return Math.round(estimatedCount);
    }

    double estimatedErrorRate() {
        return estimatedErrors / estimatedCount;
    }

    long percentile(int percent) {
        return latencies.percentile(percent);
    }
}
