package dev.counterfoil.sink.otel.internal;

import java.math.BigInteger;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the {@code Retry-After} header, which holds either seconds or a date (RFC 9110, 10.2.3). */
final class RetryAfter {
    /** So that one wrong header cannot stop the trail for good. */
    private static final Duration LONGEST = Duration.ofHours(1);

    /** A recipient must accept the two obsolete forms of a date too. */
    private static final List<DateTimeFormatter> DATES = List.of(
            DateTimeFormatter.RFC_1123_DATE_TIME,
            DateTimeFormatter.ofPattern("EEEE, dd-MMM-yy HH:mm:ss 'GMT'", Locale.US)
                    .withZone(ZoneOffset.UTC),
            DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US).withZone(ZoneOffset.UTC));

    private RetryAfter() {}

    /** Returns how long to wait, or nothing if the header is absent, unreadable or in the past. */
    static Optional<Duration> of(HttpHeaders headers) {
        return headers.firstValue("Retry-After")
                .flatMap(value -> delay(value.strip(), headers))
                .filter(delay -> delay.compareTo(Duration.ZERO) > 0)
                .map(delay -> delay.compareTo(LONGEST) > 0 ? LONGEST : delay);
    }

    private static Optional<Duration> delay(String value, HttpHeaders headers) {
        if (value.matches("[0-9]+")) {
            return Optional.of(Duration.ofSeconds(new BigInteger(value)
                    .min(BigInteger.valueOf(Long.MAX_VALUE))
                    .longValue()));
        }
        // The date is by the receiver's clock, which may differ from this one.
        Instant now = headers.firstValue("Date").flatMap(RetryAfter::date).orElseGet(Instant::now);
        return date(value).map(until -> Duration.between(now, until));
    }

    private static Optional<Instant> date(String text) {
        for (DateTimeFormatter form : DATES) {
            try {
                return Optional.of(form.parse(text, Instant::from));
            } catch (DateTimeParseException anotherForm) {
                // The next one may fit.
            }
        }
        return Optional.empty();
    }
}
