package dev.counterfoil.internal.record;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Formats {@code @timestamp}: UTC to the microsecond, always 27 characters, so that it sorts as text. */
public final class Timestamps {
    private static final byte[] TEMPLATE = "0000-00-00T00:00:00.000000Z".getBytes(US_ASCII);

    private Timestamps() {}

    public static String format(Instant instant) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(instant.getEpochSecond(), 0, ZoneOffset.UTC);
        byte[] text = TEMPLATE.clone();
        put(time.getYear(), text, 3);
        put(time.getMonthValue(), text, 6);
        put(time.getDayOfMonth(), text, 9);
        put(time.getHour(), text, 12);
        put(time.getMinute(), text, 15);
        put(time.getSecond(), text, 18);
        put(instant.getNano() / 1000, text, 25);
        return new String(text, ISO_8859_1);
    }

    private static void put(int value, byte[] text, int lastDigit) {
        for (int rest = value, at = lastDigit; rest > 0; rest /= 10, at--) {
            text[at] = (byte) ('0' + rest % 10);
        }
    }
}
