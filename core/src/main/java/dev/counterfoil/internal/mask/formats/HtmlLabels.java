package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.HashMap;
import java.util.Map;

/**
 * Hides the text that follows a label in HTML, as in {@code Password: <b>x</b>} and
 * {@code <th>PIN</th><td>x</td>}. An {@link XmlScanner} tells it each tag and each text.
 */
final class HtmlLabels {
    /** The elements that set a value off from its label. A property list has its values in {@code string}. */
    private static final Keywords VALUE_TAGS = Keywords.of(
            "b", "strong", "span", "code", "em", "i", "u", "tt", "kbd", "font", "mark", "pre", "td", "dd", "string");

    /** After one of these the text may be the value, or go on to something else. */
    private static final Keywords LOOSE_TAGS =
            Keywords.of("a", "p", "div", "br", "tr", "table", "tbody", "center", "h1", "h2", "h3", "h4");

    /** The elements whose text is a label even without a colon. */
    private static final Keywords LABEL_TAGS = Keywords.of("th", "td", "dt", "key");

    private static final int LONGEST_TAG = 6;

    private final Scan scan;
    private final byte[] in;

    // The last text, while only tags that may lead to its value have followed it.
    private int labelFrom;
    private int labelTo;
    private boolean inLabelTag;
    private boolean loose;

    /** What the heading of each column of the current table hides, and the column of the current cell. */
    private Map<Integer, FieldRule> headings = new HashMap<>();

    private int column;
    private boolean inHeading;
    private int tagFrom;
    private int tagTo;

    HtmlLabels(Scan scan) {
        this.scan = scan;
        this.in = scan.in;
    }

    /** Returns whether a start tag that may hold a label's value begins at an index. */
    static boolean isValueTag(byte[] in, int at, int to) {
        if (in[at] != '<') {
            return false;
        }
        int end = Ascii.skipLettersAndDigits(in, at + 1, Math.min(to, at + 1 + LONGEST_TAG));
        return end < to
                && Ascii.isOneOf(in[end], "> /")
                && (VALUE_TAGS.has(in, at + 1, end) || LOOSE_TAGS.has(in, at + 1, end));
    }

    void startTag(int nameFrom, int nameTo) {
        tagFrom = nameFrom;
        tagTo = nameTo;
        boolean html = nameTo > nameFrom && nameTo - nameFrom <= LONGEST_TAG;
        if (html && (in[nameFrom] | 0x20) == 't') {
            followTable(nameFrom, nameTo);
        }
        if (labelTo > labelFrom && !(html && VALUE_TAGS.has(in, nameFrom, nameTo))) {
            loose = true;
            labelTo = html && LOOSE_TAGS.has(in, nameFrom, nameTo) ? labelTo : labelFrom;
        }
    }

    /** Takes a text, without the white space around it. */
    void text(int from, int to) {
        if (inHeading) {
            headings.put(column, scan.rules.names().rule(in, from, to));
        } else if (column > 0) {
            scan.judge(headings.getOrDefault(column, FieldRule.NONE), from, to, SourceSyntax.XML_TEXT);
        }
        if (labelTo > labelFrom) {
            int colon = in[from] == ':' ? 1 : from + 2 < to && NameReader.isWideColon(in, from, from + 2) ? 3 : 0;
            int value = Ascii.skipSpace(in, from + colon, to);
            if (value == to) {
                inLabelTag = true; // <b>Password</b>: <b>x</b>
                return;
            }
            hideValue(value, to, colon > 0);
        }
        labelFrom = from;
        labelTo = to;
        inLabelTag = tagTo - tagFrom <= 3 && LABEL_TAGS.has(in, tagFrom, tagTo);
        loose = false;
    }

    /** Takes the name of an end tag. */
    void endTag(int nameFrom, int nameTo) {
        if (column > 0 && (Ascii.is(in, nameFrom, nameTo, "tr") || Ascii.is(in, nameFrom, nameTo, "table"))) {
            column = 0;
            inHeading = false;
        }
    }

    private void followTable(int nameFrom, int nameTo) {
        boolean heading = Ascii.is(in, nameFrom, nameTo, "th");
        if (heading || Ascii.is(in, nameFrom, nameTo, "td")) {
            column++;
            inHeading = heading;
        } else if (Ascii.is(in, nameFrom, nameTo, "tr")) {
            column = 0;
            inHeading = false;
        } else if (Ascii.is(in, nameFrom, nameTo, "table") && !headings.isEmpty()) {
            headings = new HashMap<>();
        }
    }

    private void hideValue(int from, int to, boolean afterColon) {
        int labelEnd = Ascii.endsWith(in, labelFrom, labelTo, "&nbsp;") ? labelTo - "&nbsp;".length() : labelTo;
        int last = Math.max(labelFrom, labelEnd - 1);
        boolean colon = in[last] == ':' || NameReader.isWideColon(in, labelFrom, last);
        NameReader names = new NameReader(scan, labelFrom, labelTo);
        FieldRule rule = colon ? names.beforeSeparator(last) : names.endingAt(labelEnd);
        if (!rule.hidesAny()) {
            return;
        }
        if ((colon || afterColon || inLabelTag) && !loose) {
            scan.judge(rule, from, Ascii.lineEnd(in, from, to), SourceSyntax.XML_TEXT);
        } else {
            FieldRule unsure = rule.is(Meaning.NUMERIC_SECRET) ? rule.unlessWords() : rule.unlessPlain();
            scan.judge(unsure, from, Ascii.wordEnd(in, from, to, ""), SourceSyntax.XML_TEXT);
        }
    }
}
