package dev.counterfoil.cli.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.JsonValue;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Checks that bytes are JSON and notes where each {@link Field} lies, in one pass that decodes nothing. It is what
 * lets a search be fast and still notice every damaged record. A JSON library would not do: {@link RecordShapes} needs
 * to check single values in place, and damage must be a return value with a position, since a log is full of braces that
 * begin no JSON. Not thread-safe.
 *
 * <p>Each step returns the position after what it read, or the complement of the position at which it failed.
 */
public final class RecordScanner {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final int MAX_DEPTH = 256;

    private final int[] spans = new int[2 * Field.values().length];
    private byte[] bytes = new byte[0];
    private int start;
    private int end;
    private int limit;
    private boolean escaped;
    private boolean spaced;
    private boolean ascii;

    /** Reads the value that begins at {@code from}, and returns where it ends or the complement of where it breaks. */
    public int scan(byte[] input, int from, int to) {
        begin(input, from, to);
        Arrays.fill(spans, 0);
        end = value(from, FieldTrie.ROOT, 0);
        return end;
    }

    /** Returns whether the value last read, which was valid JSON, claims to be a record. */
    public boolean isRecord() {
        return spans[Field.KIND.span()] > 0 || spans[Field.FORMAT.span()] > 0;
    }

    /** Returns whether it is a record as an encrypted journal stores it. */
    public boolean isEncrypted() {
        return spans[Field.CIPHERTEXT.span()] > 0 && spans[Field.HASH.span()] > 0;
    }

    /**
     * Copies the value last read.
     *
     * @throws IllegalArgumentException saying what keeps it from being a record
     */
    public Entry entry() {
        return new Entry(Arrays.copyOfRange(bytes, start, end), spans.clone(), spaced, ascii);
    }

    /**
     * Reads bytes that are one record.
     *
     * @throws IllegalArgumentException saying what keeps them from being one
     */
    public Entry read(byte[] record) {
        if (scan(record, 0, record.length) < 0) {
            throw new IllegalArgumentException("it is not valid JSON");
        }
        return entry();
    }

    /** Prepares for {@link #string} and {@link #number} to read single values. */
    void begin(byte[] input, int from, int to) {
        bytes = input;
        start = from;
        limit = to;
        spaced = false;
        ascii = true;
    }

    /** Returns whether every string since {@link #begin} was in ASCII. */
    boolean isAscii() {
        return ascii;
    }

    private int value(int at, @Nullable FieldTrie name, int depth) {
        if (depth > MAX_DEPTH) {
            return ~at;
        }
        return switch (peek(at)) {
            case '"' -> string(at + 1);
            case '{' -> members(space(at + 1), name, depth);
            case '[' -> items(space(at + 1), depth);
            case 't' -> literal(at, "true");
            case 'f' -> literal(at, "false");
            case 'n' -> literal(at, "null");
            default -> number(at);
        };
    }

    private int members(int first, @Nullable FieldTrie parent, int depth) {
        if (peek(first) == '}') {
            return first + 1;
        }
        for (int at = first; ; at = space(at + 1)) {
            escaped = false;
            int afterName = peek(at) == '"' ? string(at + 1) : ~at;
            if (afterName < 0) {
                return afterName;
            }
            FieldTrie name = parent == null ? null : child(parent, at, afterName);
            int colon = space(afterName);
            if (peek(colon) != ':') {
                return ~colon;
            }
            int from = space(colon + 1);
            // Most values are strings, and the compiler cannot inline the recursive call.
            int to = peek(from) == '"' && depth < MAX_DEPTH ? string(from + 1) : value(from, name, depth + 1);
            if (to < 0) {
                return to;
            }
            if (name != null && name.span() != FieldTrie.NO_SPAN && bytes[from] != 'n') {
                spans[name.span()] = from - start;
                spans[name.span() + 1] = to - start;
            }
            at = space(to);
            if (peek(at) != ',') {
                return peek(at) == '}' ? at + 1 : ~at;
            }
        }
    }

    private @Nullable FieldTrie child(FieldTrie parent, int from, int to) {
        if (!escaped) {
            return parent.child(bytes, from + 1, to - 1);
        }
        byte[] name =
                JsonValue.parse(Arrays.copyOfRange(bytes, from, to)).text().getBytes(UTF_8);
        return parent.child(name, 0, name.length);
    }

    private int items(int first, int depth) {
        if (peek(first) == ']') {
            return first + 1;
        }
        for (int at = first; ; at = space(at + 1)) {
            int to = value(at, null, depth + 1);
            if (to < 0) {
                return to;
            }
            at = space(to);
            if (peek(at) != ',') {
                return peek(at) == ']' ? at + 1 : ~at;
            }
        }
    }

    /** Reads a string from after its opening quote. */
    int string(int content) {
        int at = ordinary(content);
        return peek(at) == '"' ? at + 1 : restOfString(at);
    }

    /** Reads on in a string, from anywhere but within an escape. */
    int restOfString(int from) {
        int at = from;
        for (int b = peek(at); b != '"'; b = peek(at)) {
            if (b < ' ') {
                return ~at;
            }
            ascii &= b < 0x7F;
            at = b == '\\' ? escape(at + 1) : at + 1;
            if (at < 0) {
                return at;
            }
            at = ordinary(at);
        }
        return at + 1;
    }

    /** Skips printable ASCII other than quotes and backslashes, eight bytes at a time, but not the last few bytes. */
    private int ordinary(int from) {
        int at = from;
        while (limit - at >= Long.BYTES) {
            long word = (long) WORDS.get(bytes, at);
            // A borrow or carry only ever disturbs the bytes after the first one that is of interest.
            long quotes = (word ^ (ONES * '"')) - ONES;
            long backslashes = (word ^ (ONES * '\\')) - ONES;
            long found = (quotes | backslashes | (word - ONES * ' ') | (word + ONES) | word) & (ONES << 7);
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
            at += Long.BYTES;
        }
        return at;
    }

    private int escape(int letter) {
        escaped = true;
        return switch (peek(letter)) {
            case '"', '\\', '/', 'b', 'f', 'n', 'r', 't' -> letter + 1;
            case 'u' -> hexDigits(letter + 1);
            default -> ~letter;
        };
    }

    private int hexDigits(int from) {
        for (int at = from; at < from + 4; at++) {
            if (!HexFormat.isHexDigit(peek(at))) {
                return ~at;
            }
        }
        return from + 4;
    }

    private int literal(int at, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (peek(at + i) != word.charAt(i)) {
                return ~at;
            }
        }
        return at + word.length();
    }

    int number(int from) {
        int at = peek(from) == '-' ? from + 1 : from;
        at = peek(at) == '0' ? at + 1 : digits(at);
        if (at >= 0 && peek(at) == '.') {
            at = digits(at + 1);
        }
        if (at >= 0 && (peek(at) == 'e' || peek(at) == 'E')) {
            at = digits(peek(at + 1) == '+' || peek(at + 1) == '-' ? at + 2 : at + 1);
        }
        return at;
    }

    private int digits(int from) {
        int at = from;
        while (peek(at) >= '0' && peek(at) <= '9') {
            at++;
        }
        return at > from ? at : ~at;
    }

    private int space(int at) {
        return peek(at) > ' ' ? at : anySpace(at);
    }

    private int anySpace(int from) {
        int at = from;
        while (peek(at) == ' ' || peek(at) == '\n' || peek(at) == '\r' || peek(at) == '\t') {
            spaced = true;
            at++;
        }
        return at;
    }

    private int peek(int at) {
        return at < limit ? bytes[at] & 0xFF : -1;
    }
}
