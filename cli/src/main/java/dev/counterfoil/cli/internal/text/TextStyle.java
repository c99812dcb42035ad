package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.internal.record.Kind;

/** How a piece of text looks on a terminal that has colour. */
public enum TextStyle {
    PLAIN("0"),
    STRONG("1"),
    FAINT("2"),
    BAD("31"),
    GOOD("32"),
    DOUBTFUL("33");

    private final String code;

    TextStyle(String code) {
        this.code = code;
    }

    /** Returns the style for how a record's work ended. A client's mistake is less alarming than the server's. */
    public static TextStyle of(Entry entry) {
        if (entry.is(Kind.CHANGE) && !entry.transaction().isEmpty()) {
            return entry.transaction().equals("committed") ? GOOD : DOUBTFUL;
        }
        if (entry.hasFailed()) {
            return entry.number(Field.STATUS) / 100 == 4 ? DOUBTFUL : BAD;
        }
        return entry.text(Field.OUTCOME).equals("success") ? GOOD : DOUBTFUL;
    }

    String apply(String text) {
        return this == PLAIN || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
