package dev.counterfoil.internal.capture.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.JsonValue;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The masked properties of an entity that name its row or a subject, as a JSON object such as {@code {"id":17}}. */
final class Identity {

    private final byte[] json;
    private final @Nullable String soleValue;

    Identity(List<String> properties, byte[] json) {
        this.json = json;
        this.soleValue = properties.size() == 1 ? plainValue(properties.get(0), new String(json, UTF_8)) : null;
    }

    byte[] json() {
        return json;
    }

    /** Returns the value of the only property if it can be read without parsing, as most ids can, and else null. */
    @Nullable
    String soleValue() {
        return soleValue;
    }

    /** Returns the values as an id: {@code 17} or, if it is composite, its parts in the order of their names: {@code 17,2}. */
    String text() {
        return soleValue != null ? soleValue : join(JsonValue.parse(json));
    }

    /** Reads {@code {"id":17}} and {@code {"id":"a-17"}}: digits, or a string with no escape. */
    private static @Nullable String plainValue(String name, String object) {
        int from = name.length() + "{\"\":".length();
        int to = object.length() - 1;
        if (from >= to
                || !object.startsWith("{\"")
                || !object.startsWith(name, 2)
                || !object.startsWith("\":", from - 2)) {
            return null;
        }
        if (object.charAt(from) == '"') {
            boolean plain = object.indexOf('"', from + 1) == to - 1 && object.indexOf('\\') < 0;
            return plain ? object.substring(from + 1, to - 1) : null;
        }
        for (int at = from; at < to; at++) {
            if (object.charAt(at) < '0' || object.charAt(at) > '9') {
                return null;
            }
        }
        return object.substring(from, to);
    }

    private static String join(JsonValue value) {
        return value instanceof JsonValue.Members parts
                ? parts.members().values().stream().map(Identity::join).collect(Collectors.joining(","))
                : value.text();
    }
}
