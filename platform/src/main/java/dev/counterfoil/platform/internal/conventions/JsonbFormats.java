package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.BeanProperties.JSONB;

import dev.counterfoil.internal.snapshot.Annotations;
import dev.counterfoil.internal.snapshot.Conversion;
import dev.counterfoil.internal.snapshot.Declaration;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies {@code @JsonbDateFormat} and {@code @JsonbNumberFormat}. */
final class JsonbFormats {
    private static final String DEFAULT = "##default";
    private static final String MILLISECONDS = "##time-in-millis";
    private static final ZoneId UTC = ZoneId.of("UTC");

    private JsonbFormats() {}

    /** Returns a property's format, given the annotations of its class and package. */
    static Optional<Conversion> of(Declaration declared, Annotations around) {
        if (declared.type().getTypeName().startsWith(Optional.class.getName())) {
            // Yasson formats a value only where the property holds it directly.
            return Optional.empty();
        }
        Annotations own = declared.annotations();
        Conversion dates = find("JsonbDateFormat", own, around, JsonbFormats::dates);
        Conversion numbers = find("JsonbNumberFormat", own, around, JsonbFormats::numbers);
        if (dates == null || numbers == null) {
            return Optional.ofNullable(dates == null ? numbers : dates);
        }
        return Optional.of(value -> (value instanceof Number ? numbers : dates).apply(value));
    }

    private static @Nullable Conversion find(
            String simpleName, Annotations own, Annotations around, BiFunction<String, Locale, Conversion> format) {
        String annotation = JSONB + simpleName;
        Annotations source = own.has(annotation) ? own : around;
        Locale locale = source.value(annotation, "locale", String.class)
                .filter(tag -> !tag.equals(DEFAULT))
                .map(Locale::forLanguageTag)
                .orElseGet(Locale::getDefault);
        return source.value(annotation, "value", String.class)
                .filter(pattern -> !pattern.equals(DEFAULT))
                .map(pattern -> orFailing(() -> format.apply(pattern, locale)))
                .orElse(null);
    }

    /** A bad pattern costs the properties that use it, not the whole bean. */
    private static Conversion orFailing(Supplier<Conversion> format) {
        try {
            return format.get();
        } catch (IllegalArgumentException badPattern) {
            return value -> {
                throw badPattern;
            };
        }
    }

    private static Conversion dates(String pattern, Locale locale) {
        DateTimeFormatter formatter =
                pattern.equals(MILLISECONDS) ? null : DateTimeFormatter.ofPattern(pattern, locale);
        return value -> {
            TemporalAccessor time = time(value);
            if (time == null) {
                return value;
            }
            return formatter == null ? instant(time).toEpochMilli() : formatter.format(time);
        };
    }

    @SuppressWarnings("JavaUtilDate") // The application's choice. toInstant() throws for java.sql.Date.
    private static @Nullable TemporalAccessor time(Object value) {
        if (value instanceof Date date) {
            return Instant.ofEpochMilli(date.getTime()).atZone(UTC);
        }
        if (value instanceof Calendar live) {
            Calendar calendar = (Calendar) live.clone();
            return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
        }
        if (value instanceof Instant instant) {
            return instant.atZone(UTC);
        }
        return value instanceof TemporalAccessor time && !(value instanceof Enum<?>) ? time : null;
    }

    private static Instant instant(TemporalAccessor time) {
        if (time instanceof LocalDate date) {
            return date.atStartOfDay(UTC).toInstant();
        }
        return Instant.from(time instanceof LocalDateTime local ? local.atZone(UTC) : time);
    }

    private static Conversion numbers(String pattern, Locale locale) {
        NumberFormat prototype = pattern.isEmpty()
                ? NumberFormat.getInstance(locale)
                : new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
        return value -> value instanceof Number ? ((NumberFormat) prototype.clone()).format(value) : value;
    }
}
