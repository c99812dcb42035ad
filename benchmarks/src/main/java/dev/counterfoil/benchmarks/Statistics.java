package dev.counterfoil.benchmarks;

import java.util.List;

/** Summarises repeated measurements. */
final class Statistics {
    private Statistics() {}

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
