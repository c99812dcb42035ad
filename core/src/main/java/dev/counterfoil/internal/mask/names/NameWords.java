package dev.counterfoil.internal.mask.names;

import dev.counterfoil.internal.mask.bytes.Ascii;
import java.text.Normalizer;
import java.util.BitSet;

/**
 * A name without its case, accents and separators.
 *
 * @param letters its letters and digits, in lower case
 * @param edges the places in {@code letters} where a word may begin or end
 * @param steps the places where the name goes down into a member, as {@code user[phone]} and {@code user.phone} do
 */
public record NameWords(String letters, BitSet edges, BitSet steps) {
    /** Letters whose stroke or dot Unicode does not count as an accent, and the final sigma, each with its plain form. */
    private static final String STROKED = "łlŁLđdĐDøoØOıiςσ";

    public static NameWords of(String written) {
        String name = withoutAccents(written);
        StringBuilder letters = new StringBuilder(name.length());
        BitSet edges = new BitSet();
        BitSet steps = new BitSet(0);
        char before = ' ';
        char beforeThat = ' ';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            int at = letters.length();
            if (isPartOfWord(c)) {
                if (!isPartOfWord(before) || changesWord(before, c)) {
                    edges.set(at);
                } else if (Character.isLowerCase(c)
                        && Character.isUpperCase(before)
                        && Character.isUpperCase(beforeThat)) {
                    // Capitals end either way: APIKey, PINcode.
                    edges.set(at - 1, at + 1);
                }
                letters.append(Character.toLowerCase(c));
            } else if (c == '[' || c == '.' || c == '/') {
                steps.set(at);
            }
            beforeThat = before;
            before = c;
        }
        edges.set(letters.length());
        return new NameWords(letters.toString(), edges, steps);
    }

    /** Returns where the letters before an index end, without the number in {@code password2}. */
    int stem(int end) {
        int stem = end;
        while (stem > 0 && Ascii.isDigit(letters.charAt(stem - 1))) {
            stem--;
        }
        return stem;
    }

    /** Makes {@code contraseña} read as {@code contrasena}, and full-width letters as ordinary ones. */
    private static String withoutAccents(String name) {
        int ascii = 0;
        while (ascii < name.length() && name.charAt(ascii) < 0x80) {
            ascii++;
        }
        if (ascii == name.length()) {
            return name;
        }
        StringBuilder plain = new StringBuilder(name.length());
        // Letter by letter, since sorting a long run of accents takes quadratic time.
        name.codePoints().forEach(c -> {
            for (char part : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
                    .toCharArray()) {
                int stroked = part < 0x80 ? -1 : STROKED.indexOf(part);
                if (Character.getType(part) != Character.NON_SPACING_MARK) {
                    plain.append(stroked % 2 == 0 ? STROKED.charAt(stroked + 1) : part);
                }
            }
        });
        return plain.toString();
    }

    private static boolean isPartOfWord(char c) {
        return Character.isLetterOrDigit(c) || Character.isSurrogate(c);
    }

    private static boolean changesWord(char before, char c) {
        return Character.isDigit(before) != Character.isDigit(c)
                || (Character.isUpperCase(c) && !Character.isUpperCase(before))
                || isCaseless(before)
                || isCaseless(c);
    }

    /** Scripts without case often have no separators either, so a word may end anywhere. */
    private static boolean isCaseless(char c) {
        return c > 0x7F && Character.getType(c) == Character.OTHER_LETTER;
    }
}
