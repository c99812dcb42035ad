package dev.counterfoil.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parsed JSON value. */
public sealed interface JsonValue {

    /** An object, with its members in order. */
    record Members(Map<String, JsonValue> members) implements JsonValue {}

    /** An array. */
    record Items(List<JsonValue> items) implements JsonValue {}

    /** A string. */
    record Text(String value) implements JsonValue {}

    /** A number, {@code true}, {@code false} or {@code null}, exactly as written. */
    record Literal(String json) implements JsonValue {}

    /**
     * Parses one JSON value.
     *
     * @throws IllegalArgumentException naming the offset, but none of the text, if it is not valid
     */
    static JsonValue parse(String json) {
        return JsonParser.parse(json);
    }

    static JsonValue parse(byte[] utf8) {
        return parse(new String(utf8, UTF_8));
    }

    /** Returns an object's member by name, or an array's item by its index in decimal. */
    default Optional<JsonValue> child(String name) {
        if (this instanceof Members object) {
            return Optional.ofNullable(object.members().get(name));
        }
        if (this instanceof Items array && name.matches("[0-9]{1,9}")) {
            int index = Integer.parseInt(name);
            return index < array.items().size() ? Optional.of(array.items().get(index)) : Optional.empty();
        }
        return Optional.empty();
    }

    /** Follows a dotted path. A member whose own name is the whole rest of the path is found too. */
    default Optional<JsonValue> at(String path) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            return child(path);
        }
        return child(path).or(() -> child(path.substring(0, dot)).flatMap(next -> next.at(path.substring(dot + 1))));
    }

    /** Returns a string as itself and any other value as JSON. */
    default String text() {
        if (this instanceof Text string) {
            return string.value();
        }
        JsonWriter json = new JsonWriter(new Bytes(32));
        writeTo(json);
        return json.bytes().toString();
    }

    default void writeTo(JsonWriter json) {
        if (this instanceof Members object) {
            json.beginObject();
            object.members().forEach((name, value) -> value.writeTo(json.name(name)));
            json.endObject();
        } else if (this instanceof Items array) {
            json.beginArray();
            array.items().forEach(item -> item.writeTo(json));
            json.endArray();
        } else if (this instanceof Text string) {
            json.string(string.value());
        } else if (this instanceof Literal literal) {
            json.literal(literal.json());
        }
    }
}
