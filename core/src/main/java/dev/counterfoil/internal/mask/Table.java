package dev.counterfoil.internal.mask;

import java.util.ArrayList;
import java.util.List;

/** Hides the columns of CSV by their headings. */
final class Table {
    private static final String SEPARATORS = ",;\t|";

    private Table() {}

    /** Returns whether text begins with a line of nothing but names, whatever its declared type. */
    static boolean resemblesTable(byte[] in, int from, int to) {
        int separators = 0;
        int i = from;
        while (i < to && (Extent.isInName(in[i]) || in[i] == '"' || Ascii.isOneOf(in[i], SEPARATORS))) {
            separators += Ascii.isOneOf(in[i++], SEPARATORS) ? 1 : 0;
        }
        return separators > 0 && i < to && Ascii.isLineBreak(in[i]);
    }

    static void scan(Scan scan, int from, int to, Place root) {
        byte[] in = scan.in;
        List<Boolean> hidden = new ArrayList<>();
        byte separator;
        boolean title;
        int end = from;
        // A line with one cell, an empty cell or a comment sign is taken for a title above the headings.
        do {
            int line = Ascii.skipSpace(in, end, to);
            separator = separator(in, line, Ascii.lineEnd(in, line, to));
            title = line < to && in[line] == '#';
            hidden.clear();
            for (end = line - 1; end < line || (end < to && in[end] == separator); ) {
                int start = end + 1;
                end = cellEnd(in, start, to, separator);
                int quote = quoteWidth(in, start, end);
                hidden.add(root.member(Ascii.string(in, start + quote, end - quote))
                        .hidesScalar());
                title |= start == end;
            }
        } while (end < to && (title || hidden.size() == 1) && !hidden.contains(true) && !root.strict());
        hideColumns(scan, end + 1, to, separator, hidden, root.strict() || hidden.contains(true));
    }

    private static void hideColumns(
            Scan scan, int from, int to, byte separator, List<Boolean> hidden, boolean hideExtra) {
        byte[] in = scan.in;
        int column = 0;
        int end;
        for (int start = from; start < to; start = end + 1) {
            end = cellEnd(in, start, to, separator);
            int quote = quoteWidth(in, start, end);
            if (end - start > 2 * quote && (column < hidden.size() ? hidden.get(column) : hideExtra)) {
                scan.hide(start + quote, end - quote, Syntax.PLAIN);
            }
            column = end < to && in[end] == separator ? column + 1 : 0;
        }
    }

    private static int quoteWidth(byte[] in, int start, int end) {
        return end - start >= 2 && in[start] == '"' && in[end - 1] == '"' ? 1 : 0;
    }

    private static byte separator(byte[] in, int from, int to) {
        for (int i = from; i < to; i = in[i] == '"' ? Ascii.indexOf(in, i + 1, to, '"') + 1 : i + 1) {
            if (Ascii.isOneOf(in[i], SEPARATORS)) {
                return in[i];
            }
        }
        return ',';
    }

    private static int cellEnd(byte[] in, int from, int to, byte separator) {
        int i = from;
        while (i < to && in[i] == ' ') {
            i++;
        }
        while (i < to && in[i] == '"') {
            i = Math.min(to, Ascii.indexOf(in, i + 1, to, '"') + 1);
        }
        while (i < to && in[i] != separator && !Ascii.isLineBreak(in[i])) {
            i++;
        }
        return i;
    }
}
