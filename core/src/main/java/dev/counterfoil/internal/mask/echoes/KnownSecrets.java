package dev.counterfoil.internal.mask.echoes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.Ascii;
import dev.counterfoil.internal.mask.Masker;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of six or more characters hidden in one call or exchange. For one thread at a time.
 *
 * <p>Adding only copies bytes; the work is left to {@link #remove}, which few records need. Of a long value only the
 * start is kept, and a text that holds it is hidden from there on. Once more was hidden than can be kept, no text can
 * be shown to be free of it, and {@code remove} hides all of any text.
 */
public final class KnownSecrets {
    /** How many bytes of a value are kept. */
    public static final int LONGEST = 4096;

    static final int SHORTEST = 6;
    public static final int MAX_BYTES = 64 * 1024;
    /** Less than all the room, so that repeats need not be sought again after every value. */
    private static final int MAX_DISTINCT_BYTES = 48 * 1024;

    /** Ends each value. UTF-8 has no such byte. */
    private static final byte END = (byte) 0xFF;

    private @Nullable Bytes values;
    private int lastStart;
    private boolean overflowed;
    private @Nullable KnownSecretFinder finder;

    public void add(String value) {
        if (value.length() >= SHORTEST) {
            byte[] utf8 =
                    value.substring(0, Math.min(value.length(), LONGEST + 1)).getBytes(UTF_8);
            add(utf8, 0, utf8.length);
        }
    }

    public void addAll(KnownSecrets other) {
        if (other.overflowed) {
            overflow();
        }
        other.forEach(this::add);
    }

    public boolean isEmpty() {
        return values == null && !overflowed;
    }

    /** Returns the bytes retained. */
    public long size() {
        return (values == null ? 0 : values.array().length) + (finder == null ? 0 : finder.size());
    }

    /** Hides each echo in a text, also where it is escaped for JSON, a URL or XML, or cut short by the text's end. */
    public String remove(String text) {
        if (isEmpty() || text.length() < KnownSecretFinder.SHORTEST_CUT) {
            return text;
        }
        if (overflowed) {
            return Masker.HIDDEN;
        }
        if (finder == null) {
            finder = new KnownSecretFinder();
            forEach(finder::addWithParts);
            finder.link();
        }
        return finder.remove(text);
    }

    public void add(byte[] utf8, int from, int end) {
        int to = from + Math.min(end - from, LONGEST);
        if (overflowed || !isLongEnough(utf8, from, to)) {
            return;
        }
        if (values == null) {
            values = new Bytes(64);
        } else if (Arrays.equals(values.array(), lastStart, values.length() - 1, utf8, from, to)) {
            return;
        }
        if (to - from >= MAX_BYTES - values.length()) {
            values = distinct();
            if (values.length() > MAX_DISTINCT_BYTES) {
                overflow();
                return;
            }
        }
        lastStart = values.length();
        values.append(utf8, from, to);
        values.append(END);
        finder = null;
    }

    /** A request hands the same secrets from call to call. */
    private Bytes distinct() {
        Set<ByteBuffer> seen = new HashSet<>();
        Bytes kept = new Bytes(MAX_BYTES);
        forEach((utf8, from, to) -> {
            if (seen.add(ByteBuffer.wrap(utf8, from, to - from))) {
                kept.append(utf8, from, to);
                kept.append(END);
            }
        });
        return kept;
    }

    /** Notes that something was hidden that cannot be kept. */
    public void overflow() {
        overflowed = true;
        values = null;
        finder = null;
    }

    static boolean isLongEnough(byte[] utf8, int from, int to) {
        int characters = 0;
        for (int i = from; i < to && characters < SHORTEST; i++) {
            characters += (utf8[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        return characters == SHORTEST;
    }

    private void forEach(Visitor visitor) {
        if (values != null) {
            byte[] all = values.array();
            int length = values.length();
            int end;
            for (int start = 0; start < length; start = end + 1) {
                end = Ascii.indexOf(all, start, length, END);
                visitor.visit(all, start, end);
            }
        }
    }

    private interface Visitor {
        void visit(byte[] utf8, int from, int to);
    }
}
