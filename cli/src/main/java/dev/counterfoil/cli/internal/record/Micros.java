package dev.counterfoil.cli.internal.record;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Time as microseconds since 1970, which is how exact a record is. */
public final class Micros {
    private static final String USUAL = "0000-00-00T00:00:00.000000Z";
    private static final long SECOND = 1_000_000;

    /** Built only when a time in another form is met. */
    private static final class AnyForm {
        static final DateTimeFormatter FORMATTER = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .appendPattern("[XXX][XX][X]")
                .toFormatter(Locale.ROOT)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    private Micros() {}

    /**
     * Converts an instant.
     *
     * @throws ArithmeticException if it is hundreds of thousands of years away
     */
    public static long of(Instant instant) {
        return Math.addExact(Math.multiplyExact(instant.getEpochSecond(), SECOND), instant.getNano() / 1000);
    }

    public static Instant toInstant(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }

    /**
     * Reads a time in ISO 8601 with an offset, or with a space for its T. The form that Counterfoil writes needs no formatter.
     *
     * @throws DateTimeException if it is not one
     */
    static long parse(String text) {
        if (!isUsual(text)) {
            return of(OffsetDateTime.parse(text.replaceFirst(" ", "T"), AnyForm.FORMATTER)
                    .toInstant());
        }
        LocalDate date = LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
        LocalTime time = LocalTime.of(number(text, 11, 13), number(text, 14, 16), number(text, 17, 19));
        return (date.toEpochDay() * 86_400 + time.toSecondOfDay()) * SECOND + number(text, 20, 26);
    }

    private static boolean isUsual(String text) {
        boolean usual = text.length() == USUAL.length();
        for (int i = 0; usual && i < USUAL.length(); i++) {
            char c = text.charAt(i);
            usual = (c >= '0' && c <= '9' ? '0' : c) == USUAL.charAt(i);
        }
        return usual;
    }

    private static int number(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            value = value * 10 + text.charAt(i) - '0';
        }
        return value;
    }
}
