package dev.counterfoil.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times and durations as people type them. */
final class Times {
    private static final Pattern AMOUNT = Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{1,9})?) ?(us|µs|ms|s|m|h|d|w)");
    private static final Pattern DATE_TIME_ZONE = Pattern.compile(
            "([0-9]{4}-[0-9]{2}-[0-9]{2})(?:[T ]([0-9:.]++) ?(?:Z|UTC|([+-][0-9:]++))?)?", Pattern.CASE_INSENSITIVE);
    private static final Map<String, Duration> UNITS = Map.of(
            "us", Duration.ofNanos(1000),
            "µs", Duration.ofNanos(1000),
            "ms", Duration.ofMillis(1),
            "s", Duration.ofSeconds(1),
            "m", Duration.ofMinutes(1),
            "h", Duration.ofHours(1),
            "d", Duration.ofDays(1),
            "w", Duration.ofDays(7));

    private final Clock clock;

    Times(Clock clock) {
        this.clock = clock;
    }

    static Duration duration(String text) {
        Matcher amount = AMOUNT.matcher(text.strip());
        if (!amount.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a duration such as 250ms, 1.5s, 15m, 2h, 7d or 4w");
        }
        BigDecimal unit =
                BigDecimal.valueOf(requireNonNull(UNITS.get(amount.group(2))).toNanos());
        BigDecimal nanos = new BigDecimal(amount.group(1)).multiply(unit);
        return Duration.ofNanos(nanos.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
    }

    /** Reads how long ago, or a date and perhaps a time, which is in UTC unless it has an offset. */
    Instant instant(String text) {
        if (AMOUNT.matcher(text.strip()).matches()) {
            return clock.instant().minus(duration(text));
        }
        Matcher parts = DATE_TIME_ZONE.matcher(text.strip().toUpperCase(Locale.ROOT));
        String wrong = "'" + text + "' is not a time such as 15m (ago), 2026-03-01, 2026-03-01T14:30 (UTC)"
                + " or 2026-03-01T14:30+01:00";
        if (!parts.matches()) {
            throw new IllegalArgumentException(wrong);
        }
        try {
            return LocalDateTime.parse(parts.group(1) + "T" + (parts.group(2) == null ? "00:00" : parts.group(2)))
                    .toInstant(parts.group(3) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(3)));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(wrong, e);
        }
    }
}
