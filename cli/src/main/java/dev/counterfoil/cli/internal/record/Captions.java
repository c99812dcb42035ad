package dev.counterfoil.cli.internal.record;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.Kind;

/** Short texts that describe a record, the same in the table, the tree and the page. They are not escaped. */
public final class Captions {
    private Captions() {}

    /** Returns what was done: a method and address, or an action and its target. */
    public static String title(Entry entry) {
        if (entry.isExchange() && entry.has(Field.PATH)) {
            return entry.text(Field.METHOD) + " " + origin(entry) + pathAndQuery(entry);
        }
        if (!entry.isWork() && entry.has(Field.MESSAGE)) {
            return entry.text(Field.MESSAGE);
        }
        String action = entry.has(Field.ACTION) ? entry.text(Field.ACTION) : entry.kind();
        return entry.has(Field.TARGET) ? action + " " + entry.text(Field.TARGET) : action;
    }

    /** Returns how it ended: a status, or a word. A start record is taken to have no end. */
    public static String result(Entry entry) {
        if (entry.is(Kind.CHANGE) && !entry.transaction().isEmpty()) {
            return entry.transaction().replace('_', ' ');
        }
        if (entry.isStart()) {
            return "unfinished";
        }
        if (entry.has(Field.STATUS)) {
            return entry.text(Field.STATUS);
        }
        return switch (entry.text(Field.OUTCOME)) {
            case "success" -> "ok";
            case "failure" -> "failed";
            default -> entry.text(Field.OUTCOME);
        };
    }

    /** Returns the security event, such as {@code login failed as ada}, or nothing if the record reports none. */
    public static String security(Entry entry) {
        String name = entry.has(Field.ATTEMPTED_USER) ? " as " + entry.text(Field.ATTEMPTED_USER) : "";
        return entry.text(Field.SECURITY).replace('_', ' ') + name;
    }

    /** Returns a value as JSON, which tells {@code null} from {@code "null"}. */
    public static String json(JsonValue value) {
        JsonWriter json = new JsonWriter(new Bytes(64));
        value.writeTo(json);
        return json.bytes().toString();
    }

    /** Returns the exception's class and message, as far as they were recorded. */
    public static String error(Entry entry) {
        String separator = entry.has(Field.ERROR_TYPE) && entry.has(Field.ERROR_MESSAGE) ? ": " : "";
        return entry.text(Field.ERROR_TYPE) + separator + entry.text(Field.ERROR_MESSAGE);
    }

    /** Returns the scheme, host and port of an outgoing request. */
    public static String origin(Entry entry) {
        if (!entry.is(Kind.CLIENT) || !entry.has(Field.DOMAIN)) {
            return "";
        }
        String scheme = entry.has(Field.SCHEME) ? entry.text(Field.SCHEME) + "://" : "";
        return scheme + entry.text(Field.DOMAIN) + (entry.has(Field.PORT) ? ":" + entry.text(Field.PORT) : "");
    }

    public static String pathAndQuery(Entry entry) {
        return entry.text(Field.PATH) + (entry.has(Field.QUERY) ? "?" + entry.text(Field.QUERY) : "");
    }
}
