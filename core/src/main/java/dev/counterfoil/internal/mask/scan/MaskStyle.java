package dev.counterfoil.internal.mask.scan;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Edits;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What stands in for a hidden scalar. The result needs no escaping in any format. */
public sealed interface MaskStyle {

    String conceal(byte[] value, int from, int to);

    /** Conceals the digits of a card number that was found by its shape. */
    default String concealCard(byte[] digits, int length) {
        return Edits.HIDDEN + Ascii.string(digits, length - 4, length);
    }

    /** Returns what stands in for the end of a value, where its last characters are just what must not show. */
    default String concealEnd(byte[] value, int from, int to) {
        return Edits.HIDDEN;
    }

    record Hide() implements MaskStyle {
        @Override
        public String conceal(byte[] value, int from, int to) {
            return Edits.HIDDEN;
        }
    }

    record LastFour() implements MaskStyle {
        private static final int SHORTEST = 8;

        @Override
        public String conceal(byte[] value, int from, int to) {
            String text = Ascii.string(value, from, to);
            if (text.codePointCount(0, text.length()) < SHORTEST) {
                return Edits.HIDDEN;
            }
            StringBuilder shown = new StringBuilder(Edits.HIDDEN);
            text.substring(text.offsetByCodePoints(text.length(), -4))
                    .codePoints()
                    .map(c -> Character.isLetterOrDigit(c) || Ascii.isOneOf(c, "-_.~!$@=") ? c : '*')
                    .forEach(shown::appendCodePoint);
            return shown.toString();
        }
    }

    record Hash(SecretKeySpec key) implements MaskStyle {
        private static final int SHOWN_BYTES = 8;

        @Override
        public String conceal(byte[] value, int from, int to) {
            try {
                Mac mac = Mac.getInstance(key.getAlgorithm());
                mac.init(key);
                mac.update(value, from, to - from);
                return Edits.HIDDEN + HexFormat.of().formatHex(mac.doFinal(), 0, SHOWN_BYTES);
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("This Java runtime refuses " + key.getAlgorithm(), e);
            }
        }

        @Override
        public String concealCard(byte[] digits, int length) {
            return conceal(digits, 0, length);
        }

        @Override
        public String concealEnd(byte[] value, int from, int to) {
            return conceal(value, from, to);
        }
    }
}
