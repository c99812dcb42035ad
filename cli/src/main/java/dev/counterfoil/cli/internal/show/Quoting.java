package dev.counterfoil.cli.internal.show;

import dev.counterfoil.cli.internal.text.Visible;
import java.util.Locale;

/** Writes text for a POSIX shell, so that it arrives as it is and does nothing on the way. */
final class Quoting {
    private Quoting() {}

    /** Returns whether {@link #word} can take the text: a terminal would act on anything else when it is pasted. */
    static boolean isPrintable(String text) {
        return text.codePoints().noneMatch(Visible::isHidden);
    }

    static String word(String printable) {
        return "'" + printable.replace("'", "'\\''") + "'";
    }

    /** Returns a command that prints any bytes. */
    static String printf(byte[] bytes) {
        StringBuilder format = new StringBuilder("printf '");
        for (int i = 0; i < bytes.length; i++) {
            int b = bytes[i] & 0xFF;
            if (b == '\n') {
                format.append("\\n");
            } else if (b == '\r') {
                format.append("\\r");
            } else if (b == '%' || b == '\\') {
                format.append((char) b).append((char) b);
            } else if (b < ' ' || b > '~' || b == '\'' || (b == '-' && i == 0)) {
                format.append(String.format(Locale.ROOT, "\\%03o", b));
            } else {
                format.append((char) b);
            }
        }
        return format.append('\'').toString();
    }
}
