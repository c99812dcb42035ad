package dev.counterfoil.sink.jdbc.internal;

import dev.counterfoil.internal.json.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Valid JSON that PostgreSQL's {@code jsonb} refuses: NUL, half a surrogate pair, and a number beyond its range. */
final class Jsonb {
    private static final int REPLACEMENT = 0xFFFD;
    /** With three digits of exponent, far inside the 16,383 decimal places that {@code numeric} allows. */
    private static final int MAX_NUMBER_LENGTH = 1000;

    private static final Pattern HUGE_EXPONENT = Pattern.compile("[eE][+-]?[0-9]{4}");

    private Jsonb() {}

    static boolean accepts(JsonValue value) {
        if (value instanceof JsonValue.Members object) {
            return object.members().entrySet().stream()
                    .allMatch(member -> isStorable(member.getKey()) && accepts(member.getValue()));
        }
        if (value instanceof JsonValue.Items array) {
            return array.items().stream().allMatch(Jsonb::accepts);
        }
        if (value instanceof JsonValue.Literal literal) {
            return literal.json().length() <= MAX_NUMBER_LENGTH
                    && !HUGE_EXPONENT.matcher(literal.json()).find();
        }
        return isStorable(value.text());
    }

    /** Returns the value with U+FFFD for each refused character, and each refused number as a string. */
    static JsonValue nearest(JsonValue value) {
        if (value instanceof JsonValue.Members object) {
            Map<String, JsonValue> members = new LinkedHashMap<>();
            object.members().forEach((name, member) -> members.put(storable(name), nearest(member)));
            return new JsonValue.Members(members);
        }
        if (value instanceof JsonValue.Items array) {
            return new JsonValue.Items(
                    array.items().stream().map(Jsonb::nearest).toList());
        }
        return accepts(value) ? value : new JsonValue.Text(storable(value.text()));
    }

    private static boolean isStorable(String text) {
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            if (isRefused(codePoint)) {
                return false;
            }
            i += Character.charCount(codePoint);
        }
        return true;
    }

    private static String storable(String text) {
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(codePoint -> result.appendCodePoint(isRefused(codePoint) ? REPLACEMENT : codePoint));
        return result.toString();
    }

    private static boolean isRefused(int codePoint) {
        return codePoint == 0 || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE);
    }
}
