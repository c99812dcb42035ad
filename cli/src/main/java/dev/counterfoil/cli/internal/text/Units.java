package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.record.Micros;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers and times for people to read, the same in every locale. */
public final class Units {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Units() {}

    public static String time(long micros) {
        return TIME.format(Micros.toInstant(micros));
    }

    /** Returns a duration to three digits, or nothing for one that is absent. */
    public static String duration(long nanos) {
        if (nanos < 0) {
            return "";
        }
        BigDecimal millis = roundedMillis(nanos);
        if (millis.compareTo(BigDecimal.ONE) < 0) {
            return plain(millis.movePointRight(3)) + " µs";
        }
        return millis.longValue() < 1000 ? plain(millis) + " ms" : plain(millis.movePointLeft(3)) + " s";
    }

    /** Returns nanoseconds as milliseconds, to three digits. */
    public static BigDecimal roundedMillis(long nanos) {
        return BigDecimal.valueOf(nanos, 6).round(THREE_DIGITS);
    }

    public static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Returns a count with a noun whose plural ends in s. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Never rounds a share that is there down to none. */
    public static String percent(double share) {
        return share > 0 && share < 0.0005 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
