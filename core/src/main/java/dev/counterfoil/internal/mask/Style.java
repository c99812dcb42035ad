package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.config.Settings;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What stands in for a hidden scalar. The result needs no escaping in any format. */
sealed interface Style {

    static Style from(Settings settings) {
        return switch (settings.get(MaskKeys.STYLE)) {
            case HIDE -> new Hide();
            case LAST_FOUR -> new LastFour();
            case HASH -> {
                String key = settings.find(MaskKeys.HASH_SECRET)
                        .orElseThrow(() -> new IllegalArgumentException(
                                MaskKeys.STYLE.name() + " is \"hash\", which needs " + MaskKeys.HASH_SECRET.name()));
                yield new Hash(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA256"));
            }
        };
    }

    String conceal(byte[] value, int from, int to);

    /** Conceals the digits of a card number that was found by its shape. */
    default String concealCard(byte[] digits, int length) {
        return Masker.HIDDEN + Ascii.string(digits, length - 4, length);
    }

    record Hide() implements Style {
        @Override
        public String conceal(byte[] value, int from, int to) {
            return Masker.HIDDEN;
        }
    }

    record LastFour() implements Style {
        private static final int SHORTEST = 8;

        @Override
        public String conceal(byte[] value, int from, int to) {
            String text = Ascii.string(value, from, to);
            if (text.codePointCount(0, text.length()) < SHORTEST) {
                return Masker.HIDDEN;
            }
            StringBuilder shown = new StringBuilder(Masker.HIDDEN);
            text.substring(text.offsetByCodePoints(text.length(), -4))
                    .codePoints()
                    .map(c -> Character.isLetterOrDigit(c) || Ascii.isOneOf(c, "-_.~!$@=") ? c : '*')
                    .forEach(shown::appendCodePoint);
            return shown.toString();
        }
    }

    record Hash(SecretKeySpec key) implements Style {
        private static final int SHOWN_BYTES = 8;

        @Override
        public String conceal(byte[] value, int from, int to) {
            try {
                Mac mac = Mac.getInstance(key.getAlgorithm());
                mac.init(key);
                mac.update(value, from, to - from);
                return Masker.HIDDEN + HexFormat.of().formatHex(mac.doFinal(), 0, SHOWN_BYTES);
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("This Java runtime refuses " + key.getAlgorithm(), e);
            }
        }

        @Override
        public String concealCard(byte[] digits, int length) {
            return conceal(digits, 0, length);
        }
    }
}
