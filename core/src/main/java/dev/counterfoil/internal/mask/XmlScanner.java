package dev.counterfoil.internal.mask;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Hides the elements and attributes of XML or HTML by their names and paths, in one pass and without recursion.
 * Shapes are left to {@link TextScanner}, which reads the same range.
 */
final class XmlScanner {
    static final String CDATA = "<![cdata[";

    /** How many open elements an end tag may close at once, since HTML leaves many unclosed. */
    private static final int MAX_UNCLOSED = 8;

    private static final String AFTER_NAME = "<>/=\"'";
    private static final List<String> EMPTY_ELEMENTS = List.of("input", "meta");
    private static final List<String> DESCRIPTIVE_ATTRIBUTES = List.of("type", "nil", "encodingtype");

    private record Element(int nameFrom, int nameTo, int content, int traits, int mark, Place place) {}

    private final Scan scan;
    private final byte[] in;
    private final int from;
    private final int to;
    private final Place root;
    private final boolean inSection;
    private final Pairs pairs;
    private final List<Element> open = new ArrayList<>();
    private boolean missedAnEnd;

    private XmlScanner(Scan scan, int from, int to, Place root, boolean inSection) {
        this.scan = scan;
        this.in = scan.in;
        this.from = from;
        this.to = to;
        this.root = root;
        this.inSection = inSection;
        this.pairs = new Pairs(scan);
    }

    static void scan(Scan scan, int from, int to, Place root) {
        new XmlScanner(scan, from, to, root, false).run();
    }

    private void run() {
        int i = from;
        while (i < to) {
            int tag = Ascii.indexOf(in, i, to, '<');
            if (!place().scalarAllowed() || endsASecret(tag)) {
                hideContent(i, tag);
            } else {
                scan.unescaped(i, tag, Escaping.MARKUP, place());
            }
            i = tag + 1 < to ? markup(tag) : to;
        }
        while (!open.isEmpty()) {
            close(to, false);
        }
        pairs.settle(0, !scan.isCut(to));
    }

    /** A hidden element is skipped with its end tag, so one that is met here has lost its start tag. */
    private boolean endsASecret(int tag) {
        if (tag + 1 >= to || in[tag + 1] != '/') {
            return false;
        }
        return isHidden(tag + 2, Ascii.wordEnd(in, tag + 2, to, AFTER_NAME));
    }

    private boolean isHidden(int nameFrom, int nameTo) {
        return (scan.rules.names().traits(in, localName(nameFrom, nameTo), nameTo) & Names.HIDDEN) != 0;
    }

    private Place place() {
        return open.isEmpty() ? root : open.get(open.size() - 1).place();
    }

    private int markup(int tag) {
        byte first = in[tag + 1];
        if (first == '/') {
            return endTag(tag);
        }
        if (Ascii.isLetter(first) || first == '_' || first < 0) {
            return startTag(tag);
        }
        if (!inSection && Ascii.startsWith(in, tag, to, CDATA)) {
            return section(tag + CDATA.length(), "]]>", place().scalarAllowed());
        }
        if (!inSection && Ascii.startsWith(in, tag, to, "<!--")) {
            return section(tag + "<!--".length(), "-->", !root.strict());
        }
        if (Ascii.startsWith(in, tag, to, "<!entity")) {
            return entity(tag + "<!entity".length());
        }
        if (Ascii.startsWith(in, tag, to, "<?xml ")) {
            int end = attributes(tag + "<?xml ".length(), false, scan.rules.loose());
            return end < to && in[end] == '>' ? end + 1 : end;
        }
        return tag + 1;
    }

    /** Reads CDATA or a comment, either of which may hold a document of its own. */
    private int section(int start, String terminator, boolean allowed) {
        int end = Ascii.indexOf(in, start, to, terminator);
        if (allowed) {
            new XmlScanner(scan, start, end, place().embedded(), true).run();
        } else {
            scan.hide(start, end, Syntax.PLAIN);
        }
        return Math.min(to, end + terminator.length());
    }

    /** Hides an entity's text: references are never followed, so any of them might stand in a secret element. */
    private int entity(int start) {
        int quote = start;
        while (quote < to && !Ascii.isOneOf(in[quote], "\"'<>")) {
            quote++;
        }
        if (quote == to || !Ascii.isQuote(in[quote])) {
            return quote;
        }
        int end = Ascii.indexOf(in, quote + 1, to, in[quote]);
        scan.hide(quote + 1, end, Syntax.XML_TEXT);
        return Math.min(to, end + 1);
    }

    private int startTag(int tag) {
        int nameTo = Ascii.wordEnd(in, tag + 1, to, AFTER_NAME);
        int local = localName(tag + 1, nameTo);
        int traits = scan.rules.names().traits(in, local, nameTo);
        Place place = child(place(), local, nameTo);
        boolean hidden = (traits & Names.HIDDEN) != 0 || place.hidden();
        int mark = pairs.mark();
        int end = attributes(nameTo, hidden, place);
        hidden |= pairs.namesASecret(mark, Names.MAIN_LABEL);
        pairs.settle(mark, end < to);
        if (end == to || in[end] != '>') {
            return hidden && end < to ? hideElement(tag + 1, nameTo, end) : end;
        }
        boolean empty = in[end - 1] == '/'
                || (Ascii.isAny(in, local, nameTo, EMPTY_ELEMENTS) && !isFollowedByItsEnd(tag + 1, nameTo, end + 1));
        if (hidden && !empty) {
            return hideElement(tag + 1, nameTo, end + 1);
        }
        if (!empty) {
            open.add(new Element(tag + 1, nameTo, end + 1, traits, mark, place));
        }
        return end + 1;
    }

    private boolean isFollowedByItsEnd(int nameFrom, int nameTo, int content) {
        int next = Ascii.indexOf(in, content, to, '<');
        return next + 2 + nameTo - nameFrom >= to
                || in[next + 1] == '!'
                || (in[next + 1] == '/' && hasName(next + 2, nameFrom, nameTo));
    }

    /** Reads the attributes of a tag, and returns where it ends or breaks off. */
    private int attributes(int start, boolean ofHidden, Place element) {
        int i = start;
        while (i < to && in[i] != '>' && in[i] != '<') {
            int nameTo = Ascii.wordEnd(in, i, to, AFTER_NAME);
            int equals = Ascii.skipSpace(in, nameTo, to);
            if (nameTo == i || equals == to || (in[equals] != '=' && !hasLostItsEquals(i, nameTo, equals))) {
                i = Math.max(equals, i + 1);
                continue;
            }
            int value = in[equals] == '=' ? Ascii.skipSpace(in, equals + 1, to) : equals;
            boolean quoted = value < to && Ascii.isQuote(in[value]);
            int end = quoted ? Ascii.indexOf(in, value + 1, to, in[value]) : Ascii.wordEnd(in, value, to, "<>");
            value += quoted ? 1 : 0;
            boolean secret = attribute(i, nameTo, value, end, ofHidden, element);
            // After a lost quote, the tags that the value swallowed must still be read.
            int tag = secret ? end : Ascii.indexOf(in, value, end, '<');
            i = tag < end || !quoted ? tag : Math.min(to, end + 1);
        }
        return i;
    }

    private boolean hasLostItsEquals(int nameFrom, int nameTo, int next) {
        return Ascii.isQuote(in[next]) && isHidden(nameFrom, nameTo);
    }

    private boolean attribute(int nameFrom, int nameTo, int value, int end, boolean ofHidden, Place element) {
        if (Ascii.startsWith(in, nameFrom, nameTo, "xmlns") || value == end) {
            return false;
        }
        int local = localName(nameFrom, nameTo);
        int traits = scan.rules.names().traits(in, local, nameTo);
        boolean hidden = ofHidden
                ? !Ascii.isAny(in, local, nameTo, DESCRIPTIVE_ATTRIBUTES)
                : (traits & Names.HIDDEN) != 0 || child(element, local, nameTo).hidesScalar();
        if (hidden) {
            scan.hide(value, end, Syntax.XML_TEXT);
        } else {
            pairs.note(Ascii.is(in, local, nameTo, "content") ? Names.VALUE : traits, value, end, Syntax.XML_TEXT);
            scan.unescaped(value, end, Escaping.MARKUP, element);
        }
        return hidden;
    }

    /** Hides an element's content, and returns the end of its end tag's name. */
    private int hideElement(int nameFrom, int nameTo, int content) {
        int end = contentEnd(nameFrom, nameTo, content);
        if (end < to) {
            hideContent(content, end);
            return Math.min(to, Ascii.wordEnd(in, end + 2, to, "<>") + 1);
        }
        // Prose such as "List<Token>" opens no element. Only one search may fail, or they would add up.
        if (!missedAnEnd && !scan.isCut(to) && in[Ascii.skipSpace(in, from, to)] != '<') {
            end = Ascii.lineEnd(in, Ascii.skipSpace(in, content, to), to);
        }
        missedAnEnd = true;
        hideContent(content, end);
        return end;
    }

    private int contentEnd(int nameFrom, int nameTo, int content) {
        int depth = 1;
        for (int i = Ascii.indexOf(in, content, to, '<'); i + 1 < to; i = Ascii.indexOf(in, i + 1, to, '<')) {
            if (Ascii.startsWith(in, i, to, CDATA)) {
                i = Ascii.indexOf(in, i, to, "]]>");
            } else if (Ascii.startsWith(in, i, to, "<!--")) {
                i = Ascii.indexOf(in, i, to, "-->");
            } else if (in[i + 1] == '/') {
                if (hasName(i + 2, nameFrom, nameTo) && --depth == 0) {
                    return i;
                }
            } else if (hasName(i + 1, nameFrom, nameTo)) {
                int end = i + 1;
                while (end < to && in[end] != '>' && in[end] != '<') {
                    end++;
                }
                depth += in[end - 1] == '/' ? 0 : 1;
            }
        }
        return to;
    }

    private int endTag(int tag) {
        for (int k = open.size() - 1; k >= Math.max(0, open.size() - MAX_UNCLOSED); k--) {
            if (hasName(tag + 2, open.get(k).nameFrom(), open.get(k).nameTo())) {
                while (open.size() > k) {
                    close(tag, true);
                }
                break;
            }
        }
        int end = Ascii.skipSpace(in, Ascii.wordEnd(in, tag + 2, to, "<>"), to);
        return end < to && in[end] == '>' ? end + 1 : end;
    }

    private void close(int end, boolean closed) {
        Element element = open.remove(open.size() - 1);
        pairs.settle(element.mark(), closed);
        if ((element.traits() & (Names.LABEL | Names.VALUE)) != 0 && end > element.content()) {
            int child = Ascii.indexOf(in, element.content(), end, '<');
            boolean leaf = child + 1 >= end || in[child + 1] == '!' || in[child + 1] == '/';
            boolean label = leaf && (element.traits() & Names.VALUE) == 0;
            int last = label ? Math.min(end, element.content() + Pairs.LONGEST_LABEL) : end;
            pairs.note(
                    element.traits() | (leaf || closed ? 0 : Pairs.LISTING),
                    element.content(),
                    last,
                    label || child == end ? Syntax.XML_TEXT : Syntax.XML_TREE);
        }
    }

    private void hideContent(int content, int end) {
        int start = Ascii.skipSpace(in, content, end);
        int last = scan.isCut(end) ? end : Ascii.trimEnd(in, start, end);
        if (start < last) {
            scan.hide(start, last, Ascii.indexOf(in, start, last, '<') < last ? Syntax.XML_TREE : Syntax.XML_TEXT);
        }
    }

    private boolean hasName(int at, int nameFrom, int nameTo) {
        int end = Ascii.wordEnd(in, at, to, AFTER_NAME);
        return Arrays.equals(in, at, end, in, nameFrom, nameTo);
    }

    private int localName(int nameFrom, int nameTo) {
        int colon = Ascii.indexOf(in, nameFrom, nameTo, ':');
        return colon < nameTo ? colon + 1 : nameFrom;
    }

    private Place child(Place parent, int nameFrom, int nameTo) {
        return parent.matters() ? parent.child(Ascii.string(in, nameFrom, nameTo)) : parent;
    }
}
