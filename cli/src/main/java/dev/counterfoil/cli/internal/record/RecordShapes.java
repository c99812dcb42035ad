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
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;
    private static final int MAX_STEPS = 30_000;
    private static final int MAX_ALTERNATIVES = 32;

    private static final int DATE_LENGTH = "2026-03-01T".length();
    private static final String LEAST_TIME = "00:00:00.000000Z\"";
    private static final String GREATEST_TIME = "29:59:59.999999Z\"";
    private static final int TIMESTAMP_LENGTH = DATE_LENGTH + LEAST_TIME.length();

    /** What follows the fixed text of a step. */
    private enum Value {
        /** More fixed text. */
        TEXT,
        STRING,
        NUMBER,
        TIMESTAMP,
        /** A string that decides whether the record is wanted. */
        ID,
        /** The text ends the line. */
        NONE
    }

    /** Sixteen bytes of fixed text, or fewer and then a value. The text is two words, each under a mask. */
    private static final class Step {
        static final int BYTES = 2 * Long.BYTES;

        final long head;
        final long headMask;
        final long tail;
        final long tailMask;
        final int length;
        final Value value;

        @Nullable
        Step next;

        /** What to try where this step does not fit. */
        @Nullable
        Step alternative;

        Step(byte[] bytes, int from, int length, Value value) {
            this.headMask = mask(length);
            this.tailMask = mask(length - Long.BYTES);
            this.head = word(bytes, from) & headMask;
            this.tail = word(bytes, from + Long.BYTES) & tailMask;
            this.length = length;
            this.value = value;
        }

        boolean fits(byte[] bytes, int at) {
            return (word(bytes, at) & headMask) == head
                    && (word(bytes, at + Long.BYTES) & tailMask) == tail
                    && (value != Value.NUMBER || beginsNumber(bytes[at + length]));
        }

        private static long mask(int bytes) {
            return bytes >= Long.BYTES ? -1 : (1L << (Math.max(0, bytes) * Byte.SIZE)) - 1;
        }
    }

    private final List<Field> idFields;
    private final byte[][] ids;
    private final RecordScanner values = new RecordScanner();
    private final Step root = new Step(new byte[Step.BYTES], 0, 0, Value.TEXT);
    private int steps;

    /** The bounds of each byte of a timestamp. Its date must be that of the line learned last, which is a valid one. */
    private long[] leastTimestamp = {};

    private long[] greatestTimestamp = {};

    RecordShapes(WantedIds wanted) {
        idFields = wanted.fields();
        ids = new byte[wanted.ids().size()][];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = wanted.ids().get(i).getBytes(UTF_8);
        }
    }

    /**
     * Returns where the next line begins if the one at {@code from} is surely a sound and unwanted record, and else -1.
     * The byte before {@code limit} must be a line feed. No value and no text but a shape's last has one, so nothing is
     * matched beyond the line.
     */
    int skip(byte[] bytes, int from, int limit) {
        values.begin(bytes, from, limit);
        int at = from;
        Step step = root.next;
        while (step != null) {
            Value value = step.value;
            if (!step.fits(bytes, at)) {
                step = step.alternative;
                continue;
            }
            at += step.length;
            if (value != Value.TEXT) {
                if (value == Value.NONE) {
                    return values.isAscii() ? at : -1;
                }
                at = value(value, bytes, at);
                if (at < 0) {
                    return -1;
                }
            }
            step = step.next;
        }
        return -1;
    }

    /** Learns from a sound record, which begins at {@code from} and whose line ends before {@code to}. */
    void learn(Entry record, byte[] bytes, int from, int to) {
        int date = from + record.from(Field.TIMESTAMP) + 1;
        if (bytes[date + DATE_LENGTH - 1] != 'T') {
            return;
        }
        for (Field field : idFields) {
            if (record.has(field) && bytes[from + record.from(field)] != '"') {
                return;
            }
        }
        leastTimestamp = timestamp(bytes, date, LEAST_TIME);
        greatestTimestamp = timestamp(bytes, date, GREATEST_TIME);
        values.begin(bytes, from, to);
        Step step = root;
        int text = from;
        for (int at = from; at < to && step != null; ) {
            boolean quoted = bytes[at] == '"';
            // Outside strings, a digit or a minus can only begin a number.
            int end = quoted ? values.string(at + 1) : beginsNumber(bytes[at]) ? values.number(at) : at + 1;
            boolean isValue = quoted ? !isName(bytes, end) : beginsNumber(bytes[at]);
            if (isValue && !within(record, Field.FORMAT, at - from)) {
                Value value = quoted ? kindOfString(record, at - from) : Value.NUMBER;
                step = after(step, bytes, text, quoted ? at + 1 : at, value);
                text = end;
            }
            at = end;
        }
        if (step != null) {
            after(step, bytes, text, to, Value.NONE);
        }
    }

    /** Returns where a value ends, or a negative number if it is damaged or may be a wanted id. */
    private int value(Value value, byte[] bytes, int from) {
        if (value == Value.NUMBER) {
            return values.number(from);
        }
        if (value == Value.TIMESTAMP) {
            return isTimestamp(bytes, from) ? from + TIMESTAMP_LENGTH : -1;
        }
        int end = endOfPlainText(bytes, from);
        if (bytes[end] != '"') {
            return value == Value.STRING ? values.restOfString(end) : -1;
        }
        return value == Value.ID && isWanted(bytes, from, end) ? -1 : end + 1;
    }

    /** Finds the next quote, backslash, control character or byte beyond ASCII. The line's end is one at the latest. */
    private static int endOfPlainText(byte[] bytes, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = word(bytes, at);
            // Flipping a bit puts the quote right after the controls. A borrow only disturbs the bytes after a find.
            long found = (((word ^ (ONES * 2)) - ONES * '!') | ((word ^ (ONES * '\\')) - ONES)) & HIGH_BITS;
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
    }

    private boolean isWanted(byte[] bytes, int from, int to) {
        for (byte[] id : ids) {
            if (Arrays.equals(bytes, from, to, id, 0, id.length)) {
                return true;
            }
        }
        return false;
    }

    private boolean isTimestamp(byte[] bytes, int from) {
        for (int at = 0; at < TIMESTAMP_LENGTH; at += Long.BYTES) {
            // The last word overlaps the one before it.
            int i = Math.min(at, TIMESTAMP_LENGTH - Long.BYTES);
            if (!isBetween(
                    word(bytes, from + i), leastTimestamp[at / Long.BYTES], greatestTimestamp[at / Long.BYTES])) {
                return false;
            }
        }
        return bytes[from + DATE_LENGTH] < '2' || bytes[from + DATE_LENGTH + 1] < '4';
    }

    /** Compares eight bytes of ASCII, each with its own bounds: a subtraction clears the high bit where it borrows. */
    private static boolean isBetween(long word, long least, long greatest) {
        return (((word | HIGH_BITS) - least) & ((greatest | HIGH_BITS) - word) & ~word & HIGH_BITS) == HIGH_BITS;
    }

    /** Returns the words that {@link #isTimestamp} would read of the date at {@code from} with this time. */
    private static long[] timestamp(byte[] bytes, int from, String time) {
        byte[] text = " ".repeat(DATE_LENGTH).concat(time).getBytes(UTF_8);
        System.arraycopy(bytes, from, text, 0, DATE_LENGTH);
        return new long[] {word(text, 0), word(text, 8), word(text, 16), word(text, TIMESTAMP_LENGTH - Long.BYTES)};
    }

    /** Returns the last of the steps for a text and its value, or null if there is no room for those that are new. */
    private @Nullable Step after(Step previous, byte[] bytes, int from, int to, Value value) {
        Step step = previous;
        int at = from;
        for (; step != null && to - at >= Step.BYTES; at += Step.BYTES) {
            step = after(step, new Step(bytes, at, Step.BYTES, Value.TEXT));
        }
        return step == null ? null : after(step, new Step(bytes, at, to - at, value));
    }

    private @Nullable Step after(Step previous, Step step) {
        Step last = null;
        int alternatives = 0;
        for (Step known = previous.next; known != null; known = known.alternative) {
            if (known.head == step.head && known.tail == step.tail && known.length == step.length) {
                return known.value == step.value ? known : null;
            }
            last = known;
            alternatives++;
        }
        if (alternatives == MAX_ALTERNATIVES || steps == MAX_STEPS) {
            return null;
        }
        steps++;
        if (last == null) {
            previous.next = step;
        } else {
            last.alternative = step;
        }
        return step;
    }

    private Value kindOfString(Entry record, int offset) {
        if (within(record, Field.TIMESTAMP, offset)) {
            return Value.TIMESTAMP;
        }
        for (Field field : idFields) {
            if (within(record, field, offset)) {
                return Value.ID;
            }
        }
        return Value.STRING;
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
