package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.Siblings;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Hides the cells of CSV by their headings, and by the labels in their rows.
 *
 * <p>A saved table may begin with a title and a preamble, so each of its first rows may be the headings. A row is taken
 * for them if its cells read as names and one of them matters. Where two rows could be, the columns of both are hidden.
 */
final class CsvScanner {
    /** The separators that are tried, in order of preference. */
    private static final String SEPARATORS = ",;\t|^~\u001F";

    /** These also stand in any prose, so they count only if the next row is split alike, and a space only if declared. */
    private static final String ALL_SEPARATORS = SEPARATORS + ":# ";

    private static final int MAX_PREAMBLE_ROWS = 32;
    private static final int LONGEST_HEADING = 256;
    private static final int MAX_WORDS = 3;

    /** So many full rows of one width in a row are the table itself, and no longer its preamble. */
    private static final int ROWS_OF_A_TABLE = 4;

    private final Scan scan;
    private final byte[] in;
    private final int to;
    private final PathMatcherState root;
    private final boolean declared;

    /** The rule of each column, once headings were found. */
    private List<FieldRule> columns = List.of();

    /** The rule for the lines below a lone heading, in a text that is not declared to be a table. */
    private FieldRule loneColumn = FieldRule.NONE;

    private byte separator;
    private int rowsSinceGap;
    private int rowsAlike;
    private int lastWidth;

    private CsvScanner(Scan scan, int to, PathMatcherState root, boolean declared) {
        this.scan = scan;
        this.in = scan.in;
        this.to = to;
        this.root = root;
        this.declared = declared;
    }

    /**
     * Masks the tables in a text, and returns whether it found headings that matter.
     *
     * @param declared whether the content type says that it is a table
     */
    static boolean scan(Scan scan, int from, int to, PathMatcherState root, boolean declared) {
        CsvScanner scanner = new CsvScanner(scan, to, root, declared);
        int line = from;
        while (line < to) {
            int end = scanner.row(line);
            line = end + (Ascii.startsWith(scan.in, end, to, "\r\n") ? 2 : 1);
        }
        return !scanner.columns.isEmpty();
    }

    /** Reads the row that begins at an index, and returns its end. */
    private int row(int start) {
        int lineEnd = Ascii.lineEnd(in, start, to);
        if (Ascii.skipSpace(in, start, lineEnd) == lineEnd) {
            rowsSinceGap = 0; // Another table may follow.
            rowsAlike = 0;
            loneColumn = FieldRule.NONE;
            return lineEnd;
        }
        if (in[start] == '|' && IntStream.range(start, lineEnd).allMatch(i -> Ascii.isOneOf(in[i], "|-: "))) {
            return lineEnd; // The rule below the headings in Markdown.
        }
        boolean mayBeHeadings = rowsSinceGap++ < MAX_PREAMBLE_ROWS && rowsAlike < ROWS_OF_A_TABLE;
        CsvRow candidate = (root.strict() ? columns.isEmpty() : mayBeHeadings) ? split(start, lineEnd) : null;
        List<FieldRule> headings = candidate == null ? List.of() : headings(candidate);
        if (candidate != null && headings.size() > columns.size()) {
            if (columns.isEmpty() || hasNextRowAlike(candidate)) {
                columns = headings;
                separator = candidate.separator();
                return candidate.end();
            }
            headings = List.of();
        }
        if (columns.isEmpty()) {
            count(candidate);
            followLoneColumn(start, lineEnd, mayBeHeadings && candidate == null);
            if (candidate != null) {
                hidePair(candidate);
            }
            return lineEnd;
        }
        CsvRow row = CsvRow.read(in, start, to, separator);
        hideCells(row);
        count(row);
        if (candidate != null && !headings.isEmpty() && !columns.stream().anyMatch(Siblings::canLabel)) {
            addHeadings(candidate, headings);
        }
        return row.end();
    }

    /** Reads a table of one column. It may as well be a list of words or a letter, so those stay. */
    private void followLoneColumn(int start, int lineEnd, boolean mayBeHeading) {
        if (!mayBeHeading && !loneColumn.hidesAny()) {
            return;
        }
        int from = Ascii.skipBlanks(in, start, lineEnd);
        int end = Ascii.trimEnd(in, from, lineEnd);
        int quote = end - from > 2 && in[from] == '"' && in[end - 1] == '"' ? 1 : 0;
        ValueSpan cell = new ValueSpan(from + quote, end - quote, SourceSyntax.PLAIN);
        if (loneColumn.hidesAny()) {
            if (Ascii.wordEnd(in, from, end, "") == end && Ascii.indexOf(in, from, end, "</") == end) {
                scan.judge(loneColumn, cell.from(), cell.to(), cell.syntax());
            }
        } else if (lineEnd < to && isName(cell, new CsvRow(List.of(cell), (byte) ',', lineEnd))) {
            FieldRule rule = heading(cell);
            loneColumn = rule.namesASecret() ? rule.unlessWords() : FieldRule.NONE;
        }
    }

    /** Takes a row for headings although some were found before, which may have been a title's. */
    private void addHeadings(CsvRow row, List<FieldRule> headings) {
        if (row.separator() == separator) {
            List<FieldRule> earlier = columns;
            columns = IntStream.range(0, earlier.size())
                    .mapToObj(k -> k < headings.size() ? headings.get(k).and(earlier.get(k)) : earlier.get(k))
                    .toList();
        } else if (hasNextRowAlike(row)) {
            columns = headings;
            separator = row.separator();
        }
    }

    private void count(@Nullable CsvRow row) {
        boolean full = row != null && row.width() > 2 && row.filled().size() == row.width();
        if (rowsAlike < ROWS_OF_A_TABLE) {
            rowsAlike = full && row != null && row.width() == lastWidth ? rowsAlike + 1 : full ? 1 : 0;
            lastWidth = row == null ? 0 : row.width();
        }
    }

    /** Splits a row at the separator that gives the most cells, preferring one that splits the next row alike. */
    private @Nullable CsvRow split(int start, int lineEnd) {
        CsvRow best = null;
        int bestScore = 0;
        for (int k = 0; k < ALL_SEPARATORS.length(); k++) {
            char each = ALL_SEPARATORS.charAt(k);
            boolean common = SEPARATORS.indexOf(each) >= 0;
            if (Ascii.indexOf(in, start, lineEnd, each) < lineEnd
                    && (common || (best == null && (declared || each != ' ')))) {
                CsvRow row = read(start, (byte) each);
                int score = row.width() < (common || declared ? 2 : 3)
                        ? 0
                        : hasNextRowAlike(row) ? Integer.MAX_VALUE / 2 + row.width() : common ? row.width() : 0;
                if (score > bestScore) {
                    best = row;
                    bestScore = score;
                }
            }
        }
        return best == null && declared ? read(start, (byte) ',') : best;
    }

    private boolean hasNextRowAlike(CsvRow row) {
        int next = row.end();
        while (next < to && Ascii.isLineBreak(in[next])) {
            next++;
        }
        CsvRow following = read(next, row.separator());
        return next < to
                && (following.width() == row.width()
                        || (scan.isCut(following.end()) && following.width() < row.width()));
    }

    /** Reads a row on trial. A quote that never closes would have each trial read all the rest, so they have a budget. */
    private CsvRow read(int start, byte with) {
        CsvRow row = CsvRow.read(in, start, scan.affords(0) ? to : Ascii.lineEnd(in, start, to), with);
        scan.affords(row.end() - Math.min(row.end(), Ascii.lineEnd(in, start, to)));
        return row;
    }

    /** Returns the rule of each cell as a heading, or nothing if the row is no headings or they hide nothing. */
    private List<FieldRule> headings(CsvRow row) {
        List<FieldRule> rules = new ArrayList<>();
        int names = 0;
        int years = 0;
        for (ValueSpan cell : row.cells()) {
            boolean name = isName(cell, row);
            rules.add(name || root.strict() ? heading(cell) : FieldRule.NONE);
            names += name ? 1 : 0;
            years += row.width() > 2
                            && cell.to() - cell.from() == 4
                            && Ascii.skipDigits(in, cell.from(), cell.to()) == cell.to()
                    ? 1
                    : 0;
        }
        boolean pairs = rules.stream().anyMatch(Siblings::canLabel)
                && rules.stream().anyMatch(rule -> rule.is(Meaning.LABEL) || rule.is(Meaning.FLAG));
        if (!pairs && rules.stream().noneMatch(FieldRule::hidesAny)) {
            return root.strict() ? rules : List.of();
        }
        int filled = row.filled().size();
        boolean table = declared || hasNextRowAlike(row) || (filled > 2 && names == filled);
        return root.strict() || (table && 2 * names > filled - years) ? rules : List.of();
    }

    /** Where the row may be a sentence, a name must also be too short to be a clause of it. */
    private boolean isName(ValueSpan cell, CsvRow row) {
        int length = cell.to() - cell.from();
        if (length == 0 || length > LONGEST_HEADING) {
            return false;
        }
        boolean spaced = row.width() < 2 || in[Math.max(0, row.cells().get(1).from() - 1)] == ' ';
        int words = 1;
        for (int i = cell.from(); !declared && i < cell.to() - 1; i++) {
            words += in[i] == ' ' && !Ascii.isOneOf(in[i + 1], " ([") ? 1 : 0;
            if ((spaced && words > MAX_WORDS) || Ascii.isOneOf(in[i], "=:")) {
                return false;
            }
        }
        return isPlain(cell);
    }

    /** Tells a heading from a value. {@code Password2} is no plain word, but it is a known name. */
    private boolean isPlain(ValueSpan cell) {
        ValueKind kind = scan.kind(cell.from(), cell.to(), cell.syntax());
        return kind == ValueKind.WORDS
                || kind == ValueKind.STATE
                || heading(cell).isKnown();
    }

    /** Also reads a heading without the note after it, as in "Password (required)" and "PIN [Required]". */
    private FieldRule heading(ValueSpan cell) {
        int note = Math.min(cell.from() + 1, cell.to());
        while (note < cell.to() && in[note] != '(' && in[note] != '[') {
            note++;
        }
        String name = Ascii.string(in, cell.from(), cell.to());
        FieldRule rule = scan.rules.names().rule(name).and(scan.rules.names().rule(in, cell.from(), note));
        PathMatcherState place = root.child(name);
        return place.scalarAllowed() ? place.apply(rule) : FieldRule.always(Reason.STRICT_MODE);
    }

    private void hideCells(CsvRow row) {
        SiblingGroups siblings = new SiblingGroups(scan);
        // In a row with too many cells, a separator inside a value has moved the later ones to the right.
        int extra = Math.max(0, row.width() - columns.size());
        FieldRule beyond = root.strict() ? FieldRule.always(Reason.STRICT_MODE) : FieldRule.NONE;
        for (int k = 0; k < row.width(); k++) {
            ValueSpan cell = row.cells().get(k);
            FieldRule rule = k < columns.size() ? columns.get(k) : beyond;
            beyond = extra > 0 && rule.namesASecret() ? rule : beyond;
            if (cell.to() > cell.from()) {
                siblings.note(rule, cell.from(), cell.to(), cell.syntax());
                scan.judge(
                        extra > 0 ? rule.and(k < columns.size() ? beyond.unlessPlain() : beyond) : rule,
                        cell.from(),
                        cell.to(),
                        cell.syntax());
            }
        }
        siblings.settle(0, !scan.isCut(row.end()));
    }

    /** Reads a row such as {@code password,hunter2} of a table without headings. */
    private void hidePair(CsvRow row) {
        List<ValueSpan> cells = row.filled();
        if (cells.size() == 2 && isName(cells.get(0), row)) {
            ValueSpan value = cells.get(1);
            if (declared
                    || Ascii.wordEnd(in, value.from(), value.to(), "") == Ascii.trimEnd(in, value.from(), value.to())) {
                scan.judge(heading(cells.get(0)).unlessWords(), value.from(), value.to(), value.syntax());
            }
        }
    }
}
