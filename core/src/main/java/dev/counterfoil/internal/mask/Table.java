package dev.counterfoil.internal.mask;

import java.util.ArrayList;
import java.util.List;

/** Hides the columns of CSV by the names in its first row. */
final class Table {
    private Table() {}

    static void scan(Scan scan, int from, int to, Place root) {
        byte[] in = scan.in;
        byte separator = separator(in, from, Ascii.lineEnd(in, from, to));
        List<Boolean> hidden = new ArrayList<>();
        boolean heading = true;
        boolean anyHidden = root.strict();
        int column = 0;
        int end;
        for (int start = from; start < to; start = end + 1) {
            end = cellEnd(in, start, to, separator);
            boolean quoted = end - start >= 2 && in[start] == '"' && in[end - 1] == '"';
            int first = quoted ? start + 1 : start;
            int last = quoted ? end - 1 : end;
            if (heading) {
                String name = Ascii.string(in, first, last);
                hidden.add(root.member(name).hidesScalar());
                anyHidden |= hidden.get(column);
            } else if (last > first && (column < hidden.size() ? hidden.get(column) : anyHidden)) {
                scan.hide(first, last, Syntax.PLAIN);
            }
            boolean endsRow = end < to && in[end] != separator;
            column = endsRow ? 0 : column + 1;
            heading &= !endsRow;
        }
    }

    private static byte separator(byte[] in, int from, int to) {
        for (int i = from; i < to; i = in[i] == '"' ? Ascii.indexOf(in, i + 1, to, '"') + 1 : i + 1) {
            if (Ascii.isOneOf(in[i], ",;\t|")) {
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
