package dev.counterfoil.cli.internal.query;

import static java.util.stream.Collectors.joining;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.policy.PathPattern;
import dev.counterfoil.internal.policy.StatusPattern;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The conditions that a record can be asked to meet. */
public final class Filters {
    private Filters() {}

    public static Predicate<Entry> equal(Field field, String value) {
        return entry -> entry.has(field) && entry.text(field).equals(value);
    }

    /** Takes a pattern in which {@code *} stands for any run of characters. */
    public static Predicate<Entry> like(Field field, String glob) {
        Pattern pattern = Pattern.compile(
                Arrays.stream(glob.split("\\*", -1)).map(Pattern::quote).collect(joining(".*")), Pattern.DOTALL);
        return entry -> entry.has(field) && pattern.matcher(entry.text(field)).matches();
    }

    public static Predicate<Entry> subject(String id) {
        return entry -> entry.texts(Field.SUBJECTS).contains(id);
    }

    public static Predicate<Entry> label(String name, String value) {
        return entry -> {
            JsonValue label = entry.members(Field.LABELS).get(name);
            return label != null && label.text().equals(value);
        };
    }

    public static Predicate<Entry> path(PathPattern pattern) {
        return entry -> entry.has(Field.PATH) && pattern.matches(entry.text(Field.PATH));
    }

    public static Predicate<Entry> status(StatusPattern pattern) {
        return entry -> pattern.matches((int) Math.min(entry.number(Field.STATUS), Integer.MAX_VALUE));
    }

    public static Predicate<Entry> slowerThan(Duration limit) {
        long nanos = limit.toNanos();
        return entry -> entry.number(Field.DURATION) > nanos;
    }

    /** Looks in the record's JSON and in its strings without their escapes, ignoring case. */
    public static Predicate<Entry> containing(String text) {
        String wanted = fold(text);
        return entry -> {
            String json = entry.json();
            return fold(json).contains(wanted) || (json.indexOf('\\') >= 0 && holds(JsonValue.parse(json), wanted));
        };
    }

    private static boolean holds(JsonValue value, String wanted) {
        if (value instanceof JsonValue.Members object) {
            return object.members().values().stream().anyMatch(member -> holds(member, wanted));
        }
        if (value instanceof JsonValue.Items array) {
            return array.items().stream().anyMatch(item -> holds(item, wanted));
        }
        return fold(value.text()).contains(wanted);
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
