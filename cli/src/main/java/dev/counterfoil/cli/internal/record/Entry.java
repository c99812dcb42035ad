package dev.counterfoil.cli.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Kind;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.DateTimeException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One record that was read. Its fields are decoded only when asked for; one that is absent reads as empty. */
public final class Entry {
    /** What {@link #number} returns for a field that is absent. No field of a record is negative. */
    public static final long ABSENT = -1;

    private final byte[] bytes;
    private final int[] spans;
    private final boolean spaced;
    private final boolean ascii;
    private final long began;
    private final String kind;

    /** The outcome of its transaction, where another record has told it. */
    private final @Nullable String laterOutcome;

    Entry(byte[] bytes, int[] spans, boolean spaced, boolean ascii) {
        this(bytes, spans, spaced, ascii, null);
    }

    private Entry(byte[] bytes, int[] spans, boolean spaced, boolean ascii, @Nullable String laterOutcome) {
        this.laterOutcome = laterOutcome;
        this.bytes = bytes;
        this.spans = spans;
        this.spaced = spaced;
        this.ascii = ascii;
        if (number(Field.FORMAT) > EncodedRecord.FORMAT) {
            throw new IllegalArgumentException(
                    "its format is " + number(Field.FORMAT) + ", which needs a newer release");
        }
        require(Field.TIMESTAMP);
        require(Field.ID);
        require(Field.KIND);
        kind = text(Field.KIND);
        try {
            began = Micros.parse(text(Field.TIMESTAMP));
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException("its @timestamp is not a time in ISO 8601 with a zone", e);
        }
    }

    public boolean has(Field field) {
        return from(field) > 0;
    }

    /** Returns a string as itself and any other value as JSON. */
    public String text(Field field) {
        if (!has(field) || bytes[from(field)] != '"') {
            return json(field);
        }
        String content = new String(bytes, from(field) + 1, to(field) - from(field) - 2, UTF_8);
        return content.indexOf('\\') < 0
                ? content
                : JsonValue.parse('"' + content + '"').text();
    }

    /** Returns a whole number, also one that a log shipper has quoted or given an exponent. */
    public long number(Field field) {
        long value = 0;
        for (int at = from(field); at < to(field); at++) {
            if (bytes[at] < '0' || bytes[at] > '9' || at - from(field) >= 18) {
                return Math.max(ABSENT, (long) decimal(field, ABSENT));
            }
            value = value * 10 + bytes[at] - '0';
        }
        return has(field) ? value : ABSENT;
    }

    /** Returns the members of a field that is an object. */
    public Map<String, JsonValue> members(Field field) {
        return has(field) && JsonValue.parse(json(field)) instanceof JsonValue.Members object
                ? object.members()
                : Map.of();
    }

    /** Returns the items of a field that is an array. A log shipper may have replaced an array of one by its item. */
    public List<JsonValue> items(Field field) {
        if (!has(field)) {
            return List.of();
        }
        JsonValue value = JsonValue.parse(json(field));
        return value instanceof JsonValue.Items array ? array.items() : List.of(value);
    }

    /** Returns the {@link #items} of a field as text. */
    public List<String> texts(Field field) {
        return has(field) && bytes[from(field)] == '"'
                ? List.of(text(field))
                : items(field).stream().map(JsonValue::text).toList();
    }

    /** Returns when the work began, in {@link Micros}. */
    public long began() {
        return began;
    }

    /** Returns when the work ended, which is about when the record was written. */
    public long ended() {
        return began + Math.max(0, number(Field.DURATION)) / 1000;
    }

    public String kind() {
        return kind;
    }

    public boolean is(Kind wanted) {
        return kind.equals(wanted.text());
    }

    /** Returns whether this is about the application's work, and not about the trail itself. */
    public boolean isWork() {
        return isExchange() || is(Kind.CALL) || is(Kind.EVENT) || is(Kind.CHANGE);
    }

    public boolean isExchange() {
        return is(Kind.HTTP) || is(Kind.CLIENT);
    }

    public boolean isStart() {
        return has(Field.PHASE) && text(Field.PHASE).equals("start");
    }

    public boolean hasFailed() {
        return text(Field.OUTCOME).equals("failure");
    }

    /** Returns how the transaction around the work ended, or nothing if there was none. */
    public String transaction() {
        if (laterOutcome != null) {
            return laterOutcome;
        }
        return is(Kind.CHANGE) && isStart() ? "unknown" : text(Field.TRANSACTION);
    }

    /** Returns the same record with another {@link #transaction()}. Its JSON stays as it was written. */
    public Entry inTransaction(String outcome) {
        return new Entry(bytes, spans, spaced, ascii, outcome);
    }

    /** Returns the id by which other records name this one as their parent. */
    public String spanId() {
        return text(has(Field.END_ID) ? Field.END_ID : Field.ID);
    }

    /** Returns the chance that this record had of being kept. */
    public double sampleRate() {
        double rate = decimal(Field.SAMPLE_RATE, 1);
        return rate > 0 && rate < 1 ? rate : 1;
    }

    /** Returns about how many bytes of memory this takes. */
    public int weight() {
        return bytes.length + spans.length * Integer.BYTES + 128;
    }

    public boolean isUtf8() {
        try {
            return ascii || UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).hasRemaining();
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Returns the record on one line. One that is as Counterfoil wrote it stays the same to the byte. */
    public String json() {
        return json(0, bytes.length);
    }

    public String json(Field field) {
        return json(from(field), to(field));
    }

    private String json(int from, int to) {
        String json = new String(bytes, from, to - from, UTF_8);
        return ascii && !spaced ? json : tidy(json);
    }

    /** Undoes what other tools do: they indent, and leave controls and line separators unescaped. */
    private static String tidy(String json) {
        StringBuilder tidy = new StringBuilder(json.length());
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if ((c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029) {
                tidy.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else if (quoted || c > ' ') {
                tidy.append(c);
            }
            quoted ^= c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
        }
        return tidy.toString();
    }

    private double decimal(Field field, double fallback) {
        try {
            return has(field) ? Double.parseDouble(text(field)) : fallback;
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    private void require(Field field) {
        if (!has(field)) {
            throw new IllegalArgumentException("it has no " + field.path());
        }
    }

    /** Returns where a field's value begins in the record, or 0 if it is absent. */
    int from(Field field) {
        return spans[field.span()];
    }

    int to(Field field) {
        return spans[field.span() + 1];
    }
}
