package dev.counterfoil.internal.mask.detectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.names.ValueKinds;
import java.util.function.IntPredicate;

/**
 * Spots the few bytes with which anything secret in free text must begin, all in one pass (the shift-and algorithm).
 * Each trigger owns a run of bits in the state, and the last is set when the trigger has just been read. Text without
 * a trigger needs no detector.
 */
public final class Triggers {
    /** The length of the longest trigger: so many letters, digits, hyphens and underscores may be part of a key. */
    public static final int KEY_RUN = 16;

    /** How many digits and separators are read before a card number is looked for. */
    public static final int CARD_RUN = 12;

    private static final String DIGIT = "0123456789";
    private static final String HEX = DIGIT + "abcdefABCDEF";
    private static final Builder BUILDER = new Builder();

    public static final long SEPARATOR = BUILDER.any("=:").end();

    /** The last two bytes of the colon of Chinese and Japanese text, or the blank and hyphen before an option. */
    public static final long WIDE_COLON_OR_OPTION =
            BUILDER.any("\u00BC \t", "\u009A-").end();

    public static final long BRACE = BUILDER.any("{").end();

    /** The dollar sign of a password hash, or the bar of a table in Markdown. */
    public static final long SIGN = BUILDER.any("$|").end();

    public static final long TAG = BUILDER.any("<")
            .test(b -> Ascii.isLetter(b) || b == '_' || b == '!' || b == '/' || b > 0x7F)
            .end();
    public static final long PERCENT = BUILDER.any("%", HEX, HEX).end();
    public static final long ENTITY = BUILDER.any("&", "lqa#", "tumpxX" + DIGIT).end();
    public static final long BACKSLASH = BUILDER.any("\\", "u/").end();
    public static final long JWT = BUILDER.any("e", "yw", "JAo").end();

    /** The end of "Bearer " or "Basic ". The two share their bits, since the state has only 64. */
    public static final long SCHEME =
            BUILDER.any("aA", "rRsS", "eEiI", "rRcC", " \t+").end();

    /** The end of "password", or the middle of "identified". */
    public static final long PHRASE =
            BUILDER.any("sStT", "wWiI", "oOfF", "rRiI", "dDeE").end();

    public static final long HOOK = BUILDER.any("hH", "o", "o", "k").end();

    /** The end of "BEGIN". */
    public static final long PEM = BUILDER.any("G", "I", "N").end();

    public static final long CARD = BUILDER.any("23456", DIGIT, DIGIT, DIGIT)
            .repeat(CARD_RUN - 4, b -> Ascii.isOneOf(b, DIGIT + CardNumbers.SEPARATORS))
            .end();
    public static final long KEY = BUILDER.repeat(KEY_RUN, b -> Ascii.isLetterOrDigit(b) || b == '-' || b == '_')
            .end();
    public static final long ANY = BUILDER.ends;

    /** No trigger, but found with them, so that a JSON string which has none is read only once. */
    private static final long QUOTE_OR_ESCAPE = BUILDER.any("\"\\").end();

    private static final long KEY_BITS = (KEY << 1) - (KEY >>> (KEY_RUN - 1));
    private static final long STARTS = (ANY << 1) | 1;
    private static final long[] ACCEPTED = BUILDER.accepted;

    private Triggers() {}

    public static long next(long state, int b) {
        return ((state << 1) | STARTS) & ACCEPTED[b & 0xFF];
    }

    /** Returns the state to go on with once its triggers were followed. A long run is looked at piece by piece. */
    public static long followed(long state) {
        return state & ~((state & KEY) == 0 ? ANY : ANY | KEY_BITS);
    }

    /** Finds the last byte of the first trigger that is no false alarm. */
    public static int first(byte[] in, int from, int to) {
        return nextEnd(in, from, to, ANY);
    }

    /** Finds the first quote, backslash or last byte of such a trigger. */
    public static int firstInJson(byte[] in, int from, int to) {
        return nextEnd(in, from, to, ANY | QUOTE_OR_ESCAPE);
    }

    /** Returns whether a text has a trigger that is no false alarm. */
    public static boolean anyIn(String text) {
        long state = 0;
        long seen = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            state = next(state, c == '：' ? ':' : Math.min(c, 0xFF));
            seen |= state;
        }
        if ((seen & ANY) == 0) {
            return false;
        }
        byte[] utf8 = text.getBytes(UTF_8);
        return first(utf8, 0, utf8.length) < utf8.length;
    }

    /** Returns whether a byte is the colon after the hours or minutes of a time, where no name can end. */
    public static boolean isInTime(byte[] in, int from, int at) {
        if (in[at] != ':' || at - from < 2 || !Ascii.isDigit(in[at - 1]) || !Ascii.isDigit(in[at - 2])) {
            return false;
        }
        int before = at - from == 2 ? ' ' : in[at - 3];
        return before == ' '
                || before == ':'
                || ((before == 'T' || before == '+') && at - from > 3 && Ascii.isDigit(in[at - 4]));
    }

    /** Returns where the key characters at the end of a range begin, looking no further back than a trigger would. */
    public static int lastRun(byte[] in, int from, int to) {
        int run = to;
        while (run > Math.max(from, to - KEY_RUN) && isInKey(in[run - 1])) {
            run--;
        }
        return run;
    }

    static boolean isInKey(int b) {
        return (ACCEPTED[b & 0xFF] & KEY) != 0;
    }

    /** Is kept this small to be compiled into its callers, since most text ends here. */
    private static int nextEnd(byte[] in, int from, int to, long ends) {
        long state = 0;
        for (int i = from; i < to; i++) {
            // No trigger has ended, so adding cannot carry, and is one instruction less than in next().
            state = ((state << 1) + STARTS) & ACCEPTED[in[i] & 0xFF];
            if ((state & ends) != 0) {
                return (state & ANY) == 0 ? i : afterFalseAlarms(in, from, i, to, state, ends);
            }
        }
        return to;
    }

    private static int afterFalseAlarms(byte[] in, int from, int alarm, int to, long atAlarm, long ends) {
        long state = atAlarm;
        int i = alarm;
        while (i < to) {
            int run = i + 1 - KEY_RUN;
            if ((state & ends) == KEY
                    && run + ValueKinds.UUID_LENGTH <= to
                    && ValueKinds.isUuid(in, run)
                    && !WebhookUrls.isKeySegment(in, from, run)) {
                i = run + ValueKinds.UUID_LENGTH - 1;
                state = 0;
            } else if (isFalseAlarm(state & ends, in, from, i, to)) {
                state = followed(state);
            } else {
                break;
            }
            for (i++; i < to; i++) {
                state = ((state << 1) + STARTS) & ACCEPTED[in[i] & 0xFF];
                if ((state & ends) != 0) {
                    break;
                }
            }
        }
        return i;
    }

    /** Knows the triggers that ordinary values set off. */
    private static boolean isFalseAlarm(long triggers, byte[] in, int from, int at, int to) {
        if ((triggers & KEY) != 0) { // Any long word.
            int run = at + 1 - KEY_RUN;
            if (VendorKeys.mayBegin(in, from, run, at + 1, to) || WebhookUrls.isKeySegment(in, from, run)) {
                return false;
            }
        }
        long other = triggers & ~KEY;
        int next = at + 1 < to ? in[at + 1] : '"';
        if (other == SEPARATOR) { // 10:15:30 and https://shop.example/
            return next == '/' ? UrlCredentials.isWebWithoutUser(in, from, at, to) : isInTime(in, from, at);
        }
        if (other == WIDE_COLON_OR_OPTION) { // Oslo - Bergen, and -5
            return in[at] == '-' && !CommandLines.mayBeOption(in, at, to);
        }
        if (other == SIGN) { // auth0|17
            return in[at] == '|' && next != ' ';
        }
        if (other == BRACE) { // /commits{/sha}
            return Ascii.isOneOf(next, "/?+");
        }
        if (other == PHRASE) { // "identifier", and "password" at the end of a text or inside a name.
            return (in[at] | 0x20) == 'e' ? (next | 0x20) != 'd' : next == '"' || Ascii.isLetterOrDigit(next);
        }
        if (other == HOOK) { // hooks_url
            return !WebhookUrls.isBeforeSlash(in, at + 1, to);
        }
        if (other == PEM) { // LOGIN
            return !Ascii.endsWith(in, from, at + 1, "begin");
        }
        return other == 0;
    }

    private static final class Builder {
        final long[] accepted = new long[256];
        long ends;
        private int bits;

        Builder any(String... places) {
            for (String characters : places) {
                test(b -> Ascii.isOneOf(b, characters));
            }
            return this;
        }

        Builder repeat(int times, IntPredicate accepts) {
            for (int k = 0; k < times; k++) {
                test(accepts);
            }
            return this;
        }

        Builder test(IntPredicate accepts) {
            if (bits == Long.SIZE) {
                throw new IllegalStateException("The triggers need more bits than the state has");
            }
            for (int b = 0; b < accepted.length; b++) {
                accepted[b] |= accepts.test(b) ? 1L << bits : 0;
            }
            bits++;
            return this;
        }

        long end() {
            long last = 1L << (bits - 1);
            ends |= last;
            return last;
        }
    }
}
