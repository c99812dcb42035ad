package dev.counterfoil.internal.mask.echoes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.bytes.Edits;
import dev.counterfoil.internal.mask.bytes.Utf8;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.names.ValueKinds;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of six or more characters hidden in one call or exchange. For one thread at a time.
 *
 * <p>Adding only copies bytes. Of a long value only the start is kept, and a text that holds it is hidden from there
 * on. Once more was hidden than can be kept, no error can be shown to be free of it, and {@link #remove} hides all of
 * any text. The values that were kept are still passed on.
 */
public final class KnownSecrets {
    /** How many bytes of a value are kept. */
    public static final int LONGEST = 4096;

    public static final int MAX_BYTES = 64 * 1024;

    static final int SHORTEST = 6;
    private static final int RECENT_BYTES = 128;

    /** Less than all the room, so that repeats need not be sought again after every value. */
    private static final int MAX_DISTINCT_BYTES = 48 * 1024;

    /** Where a value is looked for. */
    public enum Use {
        /** In errors only, since it is as likely to be an ordinary word: a cookie's value, say. */
        ERRORS(0xFE),
        /** In every later record of the request. */
        EVERYWHERE(0xFF);

        /** Ends each value of this use. UTF-8 has no such byte. */
        private final byte end;

        Use(int end) {
            this.end = (byte) end;
        }
    }

    private @Nullable Bytes values;

    private boolean full;
    private boolean overflowed;
    private @Nullable KnownSecretFinder finder;
    private @Nullable PassedOnSecrets passedOn;

    public void add(String value) {
        add(value, Use.EVERYWHERE);
    }

    public void add(String value, Use use) {
        if (value.length() >= SHORTEST) {
            byte[] utf8 =
                    value.substring(0, Math.min(value.length(), LONGEST + 1)).getBytes(UTF_8);
            add(utf8, 0, utf8.length, use);
        }
    }

    public void add(byte[] utf8, int from, int end, Use use) {
        int to = from + Math.min(end - from, LONGEST);
        if (full || !isLongEnough(utf8, from, to)) {
            return;
        }
        if (values == null) {
            values = new Bytes(64);
        } else if (holdsRecently(values, utf8, from, to, use)) {
            return;
        }
        finder = null;
        passedOn = null;
        if (to - from >= MAX_BYTES - values.length()) {
            values = distinct();
            if (values.length() > MAX_DISTINCT_BYTES) {
                full = true;
                overflow();
                return;
            }
        }

        values.append(utf8, from, to);
        values.append(use.end);
    }

    public void addAll(KnownSecrets other) {
        overflowed |= other.overflowed;
        other.forEach(this::add);
    }

    /** Notes that something was hidden that cannot be kept. */
    public void overflow() {
        overflowed = true;
        finder = null;
    }

    public boolean isEmpty() {
        return values == null && !overflowed;
    }

    /** Returns the bytes retained. */
    public long size() {
        return (values == null ? 0 : values.array().length) + (finder == null ? 0 : finder.size());
    }

    /** Hides each value in an error's text, also where it is escaped for JSON, a URL or XML, or cut by the text's end. */
    public String remove(String text) {
        if (isEmpty() || text.length() < KnownSecretFinder.SHORTEST_CUT) {
            return text;
        }
        return overflowed ? Edits.HIDDEN : EchoRemover.fromText(finder(), text, true);
    }

    /** Does the same for the masked body of an error response, which stays valid JSON or XML if it was. */
    public void removeFromBody(Bytes body) {
        if (overflowed && body.length() >= KnownSecretFinder.SHORTEST_CUT) {
            body.length(0);
            body.append(Edits.HIDDEN);
        } else if (values != null) {
            EchoRemover.fromBody(finder(), body, true);
        }
    }

    /** Returns the values so far that are to stay hidden in any text. */
    public PassedOnSecrets passedOn() {
        if (values == null) {
            return PassedOnSecrets.NONE;
        }
        if (passedOn == null) {
            List<PassedOnSecrets.Part> parts = new ArrayList<>(2);
            forEach((value, start, end, use) -> {
                if (use == Use.EVERYWHERE) {
                    SecretParts.forEach(value, start, end, (utf8, from, to, open, word) -> {
                        if (isTelling(utf8, from, to, word)) {
                            parts.add(new PassedOnSecrets.Part(utf8, from, to, open));
                        }
                    });
                }
            });
            passedOn = parts.isEmpty() ? PassedOnSecrets.NONE : new PassedOnSecrets(parts);
        }
        return passedOn;
    }

    static boolean isLongEnough(byte[] utf8, int from, int to) {
        int characters = 0;
        for (int i = from; i < to && characters < SHORTEST; i++) {
            characters += (utf8[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        return characters == SHORTEST;
    }

    /** A state such as "active", or one plain word of a phrase, tells nothing of the secret where it stands alone. */
    private static boolean isTelling(byte[] utf8, int from, int to, boolean word) {
        if (Utf8.hasAny(Utf8.MALFORMED, utf8, from, Utf8.wholeEnd(utf8, from, to))) {
            return false; // A token that only happened to decode as Base64.
        }
        return word
                ? ValueKinds.of(utf8, from, to).compareTo(ValueKind.WORDS) > 0
                : !ValueKinds.isState(utf8, from, to);
    }

    private KnownSecretFinder finder() {
        if (finder == null) {
            KnownSecretFinder built = new KnownSecretFinder(false);
            forEach((value, start, end, use) -> SecretParts.forEach(
                    value, start, end, (utf8, from, to, open, word) -> built.add(utf8, from, to, open)));
            built.link();
            finder = built;
        }
        return finder;
    }

    /** Looks among the last values only, since adding must take constant time. */
    private static boolean holdsRecently(Bytes values, byte[] utf8, int from, int to, Use use) {
        byte[] all = values.array();
        int length = to - from;
        for (int end = values.length() - 1; end >= Math.max(length, values.length() - RECENT_BYTES); end--) {
            int start = end - length;
            if (all[end] == use.end
                    && (start == 0 || isEnd(all[start - 1]))
                    && Arrays.equals(all, start, end, utf8, from, to)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEnd(byte b) {
        return b == Use.ERRORS.end || b == Use.EVERYWHERE.end;
    }

    /** A request hands the same secrets from call to call. */
    private Bytes distinct() {
        Set<ByteBuffer> seen = new HashSet<>();
        Bytes kept = new Bytes(MAX_BYTES);
        forEach((utf8, from, to, use) -> {
            if (seen.add(ByteBuffer.wrap(utf8, from, to + 1 - from))) {
                kept.append(utf8, from, to + 1);
            }
        });
        return kept;
    }

    private void forEach(Visitor visitor) {
        if (values != null) {
            byte[] all = values.array();
            int start = 0;
            for (int i = 0, length = values.length(); i < length; i++) {
                if (isEnd(all[i])) {
                    visitor.visit(all, start, i, all[i] == Use.ERRORS.end ? Use.ERRORS : Use.EVERYWHERE);
                    start = i + 1;
                }
            }
        }
    }

    private interface Visitor {
        void visit(byte[] utf8, int from, int to, Use use);
    }
}
