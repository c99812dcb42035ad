package dev.counterfoil.cli.internal.text;

import java.util.HexFormat;

/** Makes recorded text safe to print: it cannot move the cursor, begin a line, hide or reorder anything. */
public final class Visible {
    private static final int NON_JOINER = 0x200C;
    private static final int JOINER = 0x200D;

    private Visible() {}

    /** Writes each character that would not show as itself the way JSON escapes it. */
    public static String of(String text) {
        StringBuilder visible = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            visible.append(isHidden(codePoint) ? escape(codePoint) : Character.toString(codePoint));
            i += Character.charCount(codePoint);
        }
        return visible.toString();
    }

    /** Shortens text to so many characters, and shows that it did. */
    public static String cut(String text, int limit) {
        return text.length() <= limit || text.codePointCount(0, text.length()) <= limit
                ? text
                : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
    }

    public static boolean isHidden(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            // Emoji and several scripts are spelled with the two joiners.
            case Character.FORMAT -> codePoint != JOINER && codePoint != NON_JOINER;
            default -> false;
        };
    }

    /** Returns about how many columns of a terminal the text takes. */
    static int width(String text) {
        return text.codePoints().map(Visible::width).sum();
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (codePoint >= 0x2E80 && codePoint <= 0xD7A3)
                || (codePoint >= 0xFF01 && codePoint <= 0xFF60)
                || (codePoint >= 0x1F300 && codePoint <= 0x3FFFD);
        return wide ? 2 : 1;
    }

    private static String escape(int codePoint) {
        int letter = "\n\r\t".indexOf(codePoint);
        if (letter >= 0) {
            return "\\" + "nrt".charAt(letter);
        }
        StringBuilder escape = new StringBuilder();
        for (char unit : Character.toChars(codePoint)) {
            escape.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
        return escape.toString();
    }
}
