package dev.counterfoil.internal.json;

import org.jspecify.annotations.Nullable;

/**
 * Writes compact JSON on one line. It places the commas; the caller keeps the structure balanced.
 *
 * <p>The names given to {@link #key}, {@code field} and {@link #beginGroup} are the code's own, in plain ASCII, and are
 * copied unchecked. Any other name goes through {@link #name}.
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
        key(name).beginObject();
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

    public JsonWriter key(String name) {
        plain(name);
        out.append(':');
        return this;
    }

    /** Writes a named string that the code itself made of plain ASCII, such as an id, or nothing for null. */
    public JsonWriter plainField(String name, @Nullable String value) {
        if (value != null) {
            key(name).plain(value);
        }
        return this;
    }

    /** Writes a named string, or nothing for null. */
    public JsonWriter field(String name, @Nullable String value) {
        return value == null ? this : key(name).string(value);
    }

    public JsonWriter field(String name, long value) {
        return key(name).number(value);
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
        if (value < 0) {
            return literal(Long.toString(value));
        }
        separate();
        out.appendDigits(value);
        return this;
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
        out.appendAscii(json);
        return this;
    }

    /** Writes a name, a value or both, that another writer encoded. */
    public JsonWriter raw(byte[] json) {
        separate();
        out.append(json);
        return this;
    }

    private void plain(String text) {
        separate();
        out.append('"');
        out.appendAscii(text);
        out.append('"');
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
