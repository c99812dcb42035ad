package dev.counterfoil.internal.snapshot;

import static java.time.format.DateTimeFormatter.ISO_DATE;
import static java.time.format.DateTimeFormatter.ISO_DATE_TIME;
import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME;
import static java.time.format.DateTimeFormatter.ISO_LOCAL_TIME;
import static java.time.format.DateTimeFormatter.ISO_OFFSET_DATE_TIME;
import static java.time.format.DateTimeFormatter.ISO_OFFSET_TIME;
import static java.time.format.DateTimeFormatter.ISO_ZONED_DATE_TIME;

import dev.counterfoil.internal.snapshot.Representation.Scalar;
import dev.counterfoil.internal.snapshot.Representation.Syntax;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The types that are written as one string, number or boolean, spelt as JSON-B spells them. */
final class Scalars {
    private static final ZoneId UTC = ZoneId.of("UTC");
    /** Printing a number takes more than linear time, so one of over some 4,900 digits is not printed. */
    private static final int MAX_BITS = 1 << 14;

    /** These hold for any subclass. */
    private static final List<ScalarType> OPEN = List.of(
            rule(JsonNull.class, Syntax.KEYWORD, nothing -> "null"),
            rule(Enum.class, Syntax.STRING, constant -> constant.name()),
            rule(char[].class, Syntax.STRING, CharBuffer::wrap),
            rule(Date.class, Syntax.STRING, Scalars::date),
            rule(Calendar.class, Syntax.STRING, Scalars::calendar),
            rule(TimeZone.class, Syntax.STRING, TimeZone::getID));

    /** These hold for the JDK's own classes, whose {@code toString()} is known. The first that fits is taken. */
    private static final List<ScalarType> JDK = List.of(
            rule(CharSequence.class, Syntax.STRING, text -> text),
            rule(Boolean.class, Syntax.KEYWORD, Object::toString),
            rule(BigDecimal.class, Syntax.NUMBER, number -> big(number, number.unscaledValue())),
            rule(BigInteger.class, Syntax.NUMBER, number -> big(number, number)),
            rule(Float.class, Syntax.NUMBER, Scalars::decimal),
            rule(Number.class, Syntax.NUMBER, Object::toString),
            rule(LocalTime.class, Syntax.STRING, ISO_LOCAL_TIME::format),
            rule(LocalDateTime.class, Syntax.STRING, ISO_LOCAL_DATE_TIME::format),
            rule(OffsetTime.class, Syntax.STRING, ISO_OFFSET_TIME::format),
            rule(OffsetDateTime.class, Syntax.STRING, ISO_OFFSET_DATE_TIME::format),
            rule(ZonedDateTime.class, Syntax.STRING, ISO_ZONED_DATE_TIME::format),
            rule(InetAddress.class, Syntax.STRING, InetAddress::getHostAddress),
            rule(Class.class, Syntax.STRING, type -> type.getTypeName()),
            printed(Character.class),
            printed(TemporalAccessor.class),
            printed(TemporalAmount.class),
            printed(ZoneId.class),
            printed(UUID.class),
            printed(URI.class),
            printed(URL.class),
            printed(Path.class),
            printed(File.class),
            printed(Locale.class),
            printed(Currency.class),
            printed(Charset.class),
            printed(Pattern.class));

    private Scalars() {}

    static Optional<Scalar> of(Class<?> type) {
        return first(OPEN, type).or(() -> Supertypes.inJdk(type) ? first(JDK, type) : Optional.empty());
    }

    private static Optional<Scalar> first(List<ScalarType> rules, Class<?> type) {
        return rules.stream()
                .filter(rule -> rule.type().isAssignableFrom(type))
                .map(ScalarType::scalar)
                .findFirst();
    }

    private static String decimal(Float number) {
        return Float.isFinite(number) ? new BigDecimal(number.toString()).toString() : number.toString();
    }

    private static String big(Number number, BigInteger digits) {
        return digits.bitLength() > MAX_BITS ? Mark.tooLong().toString() : number.toString();
    }

    /** Knows the classes of {@code java.sql} by name, since that module may be absent. */
    @SuppressWarnings("JavaUtilDate") // The application's choice.
    private static String date(Date date) {
        return switch (date.getClass().getName()) {
            case "java.sql.Date" -> date + "Z";
            case "java.sql.Time" -> date.toString();
            case "java.sql.Timestamp" -> ISO_DATE_TIME.format(date.toInstant().atZone(UTC));
            default -> ISO_DATE_TIME.format(Instant.ofEpochMilli(date.getTime()).atZone(UTC));
        };
    }

    private static String calendar(Calendar live) {
        // Reading a calendar's time sets its other fields.
        Calendar calendar = (Calendar) live.clone();
        boolean timed = calendar.isSet(Calendar.HOUR) || calendar.isSet(Calendar.HOUR_OF_DAY);
        return (timed ? ISO_DATE_TIME : ISO_DATE)
                .format(calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()));
    }

    private static ScalarType printed(Class<?> type) {
        return new ScalarType(type, new Scalar(Syntax.STRING, Object::toString));
    }

    private static <T> ScalarType rule(Class<T> type, Syntax syntax, Function<T, CharSequence> text) {
        return new ScalarType(type, new Scalar(syntax, value -> text.apply(type.cast(value))));
    }

    private record ScalarType(Class<?> type, Scalar scalar) {}
}
