package dev.counterfoil.internal.mask.decoding;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Utf8;

/**
 * The first {@code length} bytes of an array, at some stage of decoding.
 *
 * @param cut whether more followed
 */
@SuppressWarnings("ArrayRecordComponent") // Lent, never copied or compared.
public record BodyBytes(byte[] bytes, int length, boolean cut) {

    public static BodyBytes of(byte[] bytes, boolean cut) {
        return new BodyBytes(bytes, bytes.length, cut);
    }

    boolean startsWith(int... signature) {
        for (int k = 0; k < signature.length; k++) {
            if (k >= length || (bytes[k] & 0xFF) != signature[k]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the end of the last whole character, if this is UTF-8. */
    int wholeEnd() {
        return cut ? Utf8.wholeEnd(bytes, 0, length) : length;
    }

    boolean isCleanText() {
        return !Utf8.hasAny(Utf8.FLAWS, bytes, 0, wholeEnd());
    }

    /** Returns whether this begins like JSON or XML. */
    public boolean isStructured() {
        int first = Ascii.skipSpace(bytes, 0, length);
        return first < length && (bytes[first] == '{' || bytes[first] == '[' || bytes[first] == '<');
    }
}
