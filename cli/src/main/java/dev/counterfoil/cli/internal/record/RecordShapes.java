package dev.counterfoil.cli.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises unwanted records by their shape, which is a line without its strings and numbers. A trail has few shapes, and
 * comparing a line with one is several times as fast as parsing it. Not thread-safe.
 *
 * <p>The shapes form a tree, learned from lines that were parsed in full. {@code {"a":"x","b":[1]}} and its line feed
 * give the steps <code>{"a":"</code>, a string, <code>,"b":[</code>, a number, and <code>]}\n</code>. A line that follows
 * the same steps differs from a sound record only in values, and each of those is checked, so it is sound too.
 */
final class RecordShapes {
    /** How many bytes past a line may be read, though never used. */
    static final int SLACK = 32;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int MAX_BYTES = 2 << 20;
    private static final int MAX_ALTERNATIVES = 32;

    private static final int DATE_LENGTH = "2026-03-01T".length();
    private static final byte[] LEAST_TIME = "00:00:00.000000Z".getBytes(UTF_8);
    private static final byte[] GREATEST_TIME = "29:59:59.999999Z".getBytes(UTF_8);

    /** What follows the fixed text of a step. */
    private enum Value {
        STRING,
        NUMBER,
        TIMESTAMP,
        /** A string that decides whether the record is wanted. */
        ID,
        /** The text ends the line. */
        NONE
    }

    /** Fixed text, and then a value. */
    private static final class Step {
        final byte[] text;
        final Value value;

        @Nullable
        Step next;

        /** What to try where this step does not fit. */
        @Nullable
        Step alternative;

        /** The text in words of eight bytes, without the incomplete last one, which is under a mask. */
        private final long[] words;

        private final long rest;
        private final long restMask;

        Step(byte[] text, Value value) {
            this.text = text;
            this.value = value;
            byte[] padded = Arrays.copyOf(text, text.length + Long.BYTES);
            words = new long[text.length / Long.BYTES];
            Arrays.setAll(words, i -> word(padded, i * Long.BYTES));
            rest = word(padded, words.length * Long.BYTES);
            restMask = (1L << (text.length % Long.BYTES * Byte.SIZE)) - 1;
        }

        /** Stops at the line's end, since only the last text of a shape has a line feed. */
        boolean fits(byte[] bytes, int from) {
            int at = from;
            for (long expected : words) {
                if (word(bytes, at) != expected) {
                    return false;
                }
                at += Long.BYTES;
            }
            return (word(bytes, at) & restMask) == rest
                    && (value != Value.NUMBER || beginsNumber(bytes[from + text.length]));
        }
    }

    private final List<Field> idFields;
    private final byte[][] ids;
    private final RecordScanner values = new RecordScanner();
    private final Step root = new Step(new byte[0], Value.NONE);
    private int size;

    /** The date of the line that was learned last, which is known to be one, as its first and its last eight bytes. */
    private long dateHead;

    private long dateTail;

    RecordShapes(WantedIds wanted) {
        idFields = wanted.fields();
        ids = wanted.ids().stream().map(id -> id.getBytes(UTF_8)).toArray(byte[][]::new);
    }

    /**
     * Returns where the next line begins if the one at {@code from} is surely a sound and unwanted record, and else -1.
     * The byte before {@code limit} must be a line feed.
     */
    int skip(byte[] bytes, int from, int limit) {
        values.begin(bytes, from, limit);
        int at = from;
        Step step = root.next;
        while (step != null) {
            if (!step.fits(bytes, at)) {
                step = step.alternative;
                continue;
            }
            at += step.text.length;
            if (step.value == Value.NONE) {
                return values.isAscii() ? at : -1;
            }
            at = step.value == Value.STRING ? values.string(at) : otherValue(step.value, bytes, at);
            if (at < 0) {
                return -1;
            }
            step = step.next;
        }
        return -1;
    }

    /** Learns from a sound record, which begins at {@code from} and whose line ends before {@code to}. */
    void learn(Entry record, byte[] bytes, int from, int to) {
        int date = from + record.from(Field.TIMESTAMP) + 1;
        if (bytes[date + DATE_LENGTH - 1] != 'T'
                || idFields.stream().anyMatch(field -> record.has(field) && bytes[from + record.from(field)] != '"')) {
            return;
        }
        dateHead = word(bytes, date);
        dateTail = word(bytes, date + DATE_LENGTH - Long.BYTES);
        values.begin(bytes, from, to);
        Step step = root;
        int text = from;
        for (int at = from; at < to && step != null; ) {
            boolean quoted = bytes[at] == '"';
            // Outside strings, a digit or a minus can only begin a number.
            int end = quoted ? values.string(at + 1) : beginsNumber(bytes[at]) ? values.number(at) : at + 1;
            boolean isValue = quoted ? !isName(bytes, end) : beginsNumber(bytes[at]);
            if (isValue && !within(record, Field.FORMAT, at - from)) {
                byte[] fixed = Arrays.copyOfRange(bytes, text, quoted ? at + 1 : at);
                step = after(step, fixed, quoted ? kindOfString(record, at - from) : Value.NUMBER);
                text = end;
            }
            at = end;
        }
        if (step != null) {
            after(step, Arrays.copyOfRange(bytes, text, to), Value.NONE);
        }
    }

    private int otherValue(Value value, byte[] bytes, int at) {
        if (value == Value.NUMBER) {
            return values.number(at);
        }
        if (value == Value.TIMESTAMP) {
            return isTimestamp(bytes, at) ? at + DATE_LENGTH + LEAST_TIME.length + 1 : -1;
        }
        int end = values.plainString(at);
        for (byte[] id : ids) {
            if (end < 0 || Arrays.equals(bytes, at, end - 1, id, 0, id.length)) {
                return -1;
            }
        }
        return end;
    }

    private boolean isTimestamp(byte[] bytes, int at) {
        int time = at + DATE_LENGTH;
        return word(bytes, at) == dateHead
                && word(bytes, time - Long.BYTES) == dateTail
                && isBetween(word(bytes, time), word(LEAST_TIME, 0), word(GREATEST_TIME, 0))
                && isBetween(
                        word(bytes, time + Long.BYTES), word(LEAST_TIME, Long.BYTES), word(GREATEST_TIME, Long.BYTES))
                && (bytes[time] < '2' || bytes[time + 1] < '4')
                && bytes[time + LEAST_TIME.length] == '"';
    }

    /** Compares eight bytes of ASCII, each with its own bounds: a subtraction clears the high bit where it borrows. */
    private static boolean isBetween(long word, long least, long greatest) {
        return (((word | HIGH_BITS) - least) & ((greatest | HIGH_BITS) - word) & ~word & HIGH_BITS) == HIGH_BITS;
    }

    /** Returns the step that follows another, which is added if it is new, or null if there is no room for it. */
    private @Nullable Step after(Step previous, byte[] text, Value value) {
        Step last = null;
        int alternatives = 0;
        for (Step known = previous.next; known != null; known = known.alternative) {
            if (Arrays.equals(known.text, text)) {
                return known.value == value ? known : null;
            }
            last = known;
            alternatives++;
        }
        int weight = 2 * text.length + 96;
        if (alternatives == MAX_ALTERNATIVES || size + weight > MAX_BYTES) {
            return null;
        }
        size += weight;
        Step added = new Step(text, value);
        if (last == null) {
            previous.next = added;
        } else {
            last.alternative = added;
        }
        return added;
    }

    private Value kindOfString(Entry record, int offset) {
        if (within(record, Field.TIMESTAMP, offset)) {
            return Value.TIMESTAMP;
        }
        return idFields.stream().anyMatch(field -> within(record, field, offset)) ? Value.ID : Value.STRING;
    }

    private static boolean within(Entry record, Field field, int offset) {
        return offset >= record.from(field) && offset < record.to(field);
    }

    /** Returns whether the string that ends here is a member's name. */
    private static boolean isName(byte[] bytes, int end) {
        int at = end;
        while (bytes[at] <= ' ') {
            at++;
        }
        return bytes[at] == ':';
    }

    private static boolean beginsNumber(byte b) {
        return b == '-' || (b >= '0' && b <= '9');
    }

    private static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }
}
