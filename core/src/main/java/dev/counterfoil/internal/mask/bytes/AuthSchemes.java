package dev.counterfoil.internal.mask.bytes;

import java.util.Arrays;
import java.util.Base64;

/** Reads the credentials of HTTP's authentication schemes. */
public final class AuthSchemes {
    private static final Keywords NAMES = Keywords.of("bearer", "basic", "negotiate", "ntlm", "token", "apikey");

    private static final byte[] NONE = {};

    private AuthSchemes() {}

    /** Returns whether a word is the name of a scheme, such as {@code Bearer}. */
    public static boolean isName(byte[] in, int from, int to) {
        return NAMES.has(in, from, to);
    }

    /** Returns the {@code user:password} that a range holds in Base64, or nothing. */
    public static byte[] basicPair(byte[] in, int from, int to) {

        int end = from;
        while (end < to && (Ascii.isLetterOrDigit(in[end]) || in[end] == '+' || in[end] == '/')) {
            end++;
        }
        if ((end - from) % 4 == 1 || (end < to && in[end] != '=')) {
            return NONE;
        }
        byte[] pair = Base64.getDecoder().decode(Arrays.copyOfRange(in, from, end));
        boolean text = (to - from >= 16 && (to - from) % 4 == 0) || !Utf8.hasAny(Utf8.FLAWS, pair, 0, pair.length);
        return text && Ascii.indexOf(pair, 0, pair.length, ':') < pair.length ? pair : NONE;
    }
}
