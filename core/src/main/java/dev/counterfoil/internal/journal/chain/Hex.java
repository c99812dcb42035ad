package dev.counterfoil.internal.journal.chain;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.internal.json.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lower-case hexadecimal from bytes to bytes, since {@link java.util.HexFormat} goes through strings. */
final class Hex {
    private static final byte[] DIGITS = "0123456789abcdef".getBytes(US_ASCII);
    private static final byte[] VALUES = values();

    private Hex() {}

    static void write(byte[] bytes, Bytes out) {
        byte[] target = out.reserve(bytes.length * 2);
        int at = out.length();
        for (byte b : bytes) {
            target[at++] = DIGITS[(b >> 4) & 0xF];
            target[at++] = DIGITS[b & 0xF];
        }
        out.length(at);
    }

    static void write(long value, Bytes out) {
        for (int shift = Long.SIZE - 4; shift >= 0; shift -= 4) {
            out.append(DIGITS[(int) (value >>> shift) & 0xF]);
        }
    }

    /** Returns so many bytes from twice as many digits, or null if one is not a digit. */
    static byte @Nullable [] read(byte[] text, int from, int count) {
        byte[] bytes = new byte[count];
        int all = 0;
        for (int i = 0; i < count; i++) {
            int value = (VALUES[text[from + 2 * i] & 0xFF] << 4) | VALUES[text[from + 2 * i + 1] & 0xFF];
            bytes[i] = (byte) value;
            all |= value;
        }
        return all < 0 ? null : bytes;
    }

    private static byte[] values() {
        byte[] values = new byte[256];
        Arrays.fill(values, (byte) -1);
        for (int i = 0; i < DIGITS.length; i++) {
            values[DIGITS[i]] = (byte) i;
        }
        return values;
    }
}
