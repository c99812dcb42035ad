package dev.counterfoil.benchmarks;

import java.time.Duration;

/** How long a benchmark runs: as long as it likes, unless {@code --warm-up} or {@code --seconds} says otherwise. */
public final class RunLength {
    private RunLength() {}

    public static Duration warmUp(Duration usual) {
        return seconds("warm-up", usual);
    }

    public static Duration measured(Duration usual) {
        return seconds("seconds", usual);
    }

    private static Duration seconds(String option, Duration usual) {
        String given = System.getProperty("benchmarks." + option);
        if (given != null && !given.matches("[1-9][0-9]{0,5}")) {
            throw new IllegalArgumentException("--" + option + " takes a number of seconds, from 1 to 999999");
        }
        return given == null ? usual : Duration.ofSeconds(Long.parseLong(given));
    }
}
