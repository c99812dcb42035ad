package dev.counterfoil.internal.json;

import org.jspecify.annotations.Nullable;

/**
 * Writes compact JSON on one line. It places the commas; the caller keeps the structure balanced.
 *
 * <p>Its only state is the bytes written, so cutting {@link #bytes()} back to an earlier length undoes what followed.
 */
public final class JsonWriter {
    private final Bytes out;

    public JsonWriter(Bytes out) {
        this.out = out;
    }

    public Bytes bytes() {
        return out;
    }

    public JsonWriter beginObject() {
        separate();
        out.append('{');
        return this;
    }

    public JsonWriter endObject() {
        out.append('}');
        return this;
    }

    public JsonWriter beginArray() {
        separate();
        out.append('[');
        return this;
    }

    public JsonWriter endArray() {
        out.append(']');
        return this;
    }

    /** Opens a named object that {@link #endGroup} takes back if it stays empty, and returns the mark for that. */
    public int beginGroup(String name) {
        int mark = out.length();
        name(name).beginObject();
        return mark;
    }

    public void endGroup(int mark) {
        if (out.array()[out.length() - 1] == '{') {
            out.length(mark);
        } else {
            endObject();
        }
    }

    public JsonWriter name(String name) {
        string(name);
        out.append(':');
        return this;
    }

    /** Writes a named string, or nothing for null. */
    public JsonWriter field(String name, @Nullable String value) {
        return value == null ? this : name(name).string(value);
    }

    public JsonWriter field(String name, long value) {
        return name(name).number(value);
    }

    public JsonWriter string(String value) {
        separate();
        JsonStrings.quote(value, out);
        return this;
    }

    /** Writes {@code utf8[from..to)} as a string. */
    public JsonWriter string(byte[] utf8, int from, int to) {
        separate();
        JsonStrings.quote(utf8, from, to, out);
        return this;
    }

    public JsonWriter number(long value) {
        return literal(Long.toString(value));
    }

    public JsonWriter bool(boolean value) {
        return literal(value ? "true" : "false");
    }

    public JsonWriter nullValue() {
        return literal("null");
    }

    /** Writes ASCII that is already JSON, such as a number. */
    public JsonWriter literal(String json) {
        separate();
        byte[] target = out.reserve(json.length());
        int at = out.length();
        for (int i = 0; i < json.length(); i++) {
            target[at++] = (byte) json.charAt(i);
        }
        out.length(at);
        return this;
    }

    /** Writes a value, or a name and value, that another writer encoded. */
    public JsonWriter raw(byte[] json) {
        separate();
        out.append(json);
        return this;
    }

    private void separate() {
        if (out.length() > 0) {
            byte last = out.array()[out.length() - 1];
            if (last != '{' && last != '[' && last != ':') {
                out.append(',');
            }
        }
    }
}
