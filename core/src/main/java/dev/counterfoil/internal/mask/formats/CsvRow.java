package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.ArrayList;
import java.util.List;

/**
 * One row of CSV, split at a separator.
 *
 * @param cells each without the blanks and quotes around it
 * @param end where the row ends, before its line break
 */
record CsvRow(List<ValueSpan> cells, byte separator, int end) {

    /** Reads the row that begins at an index. A quoted cell may hold separators and line breaks. */
    static CsvRow read(byte[] in, int from, int to, byte separator) {
        List<ValueSpan> cells = new ArrayList<>();
        int i = from;
        while (true) {
            while (i < to && Ascii.isBlank(in[i]) && (in[i] != separator || separator == ' ')) {
                i++;
            }
            int start = i;
            i += Ascii.startsWith(in, i, to, "=\"") ? 1 : 0; // ="007" keeps a spreadsheet from reading a number.
            while (i < to && in[i] == '"') {
                i = Math.min(to, Ascii.indexOf(in, i + 1, to, '"') + 1);
            }
            while (i < to && in[i] != separator && !Ascii.isLineBreak(in[i])) {
                i++;
            }
            int last = i == to ? i : Ascii.trimEnd(in, start, i);
            int quote = last - start >= 2 && in[start] == '"' && in[last - 1] == '"' ? 1 : 0;
            cells.add(new ValueSpan(start + quote, last - quote, SourceSyntax.PLAIN));
            if (i == to || in[i] != separator) {
                return new CsvRow(cells, separator, i);
            }
            i++;
        }
    }

    int width() {
        return cells.size();
    }

    /** Returns the cells that are not empty. */
    List<ValueSpan> filled() {
        return cells.stream().filter(cell -> cell.to() > cell.from()).toList();
    }
}
