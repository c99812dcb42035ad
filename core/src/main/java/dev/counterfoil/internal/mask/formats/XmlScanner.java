package dev.counterfoil.internal.mask.formats;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.FieldRule.Scope;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.Siblings;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import org.jspecify.annotations.Nullable;

/** Masks XML or HTML by the names and paths of its elements and attributes, in one pass and without recursion. */
final class XmlScanner {
    /** How many open elements an end tag may close at once, since HTML leaves many unclosed. */
    private static final int MAX_UNCLOSED = 8;

    private static final Reason ENTITY = Reason.shape("the text of an XML entity");
    private static final Keywords EMPTY_ELEMENTS = Keywords.of("input", "meta");

    /** An open element, with how many siblings, edits and descriptions came before its content. The root has no parent. */
    private record Element(
            @Nullable Element parent,
            int nameFrom,
            int nameTo,
            int content,
            FieldRule rule,
            PathMatcherState place,
            int siblings,
            int edits,
            int descriptions) {}

    private final Scan scan;
    private final byte[] in;
    private final int from;
    private final int to;

    /** Whether the range is all markup, so that no other scanner looks for shapes in it. */
    private final boolean document;

    private final XmlTags tags;
    private final SiblingGroups siblings;
    private final XmlAttributes attributes;
    private final HtmlLabels labels;

    private Element current;

    /** How many visible texts have described a secret so far. */
    private int descriptions;

    private boolean malformed;
    private boolean missedAnEnd;

    private XmlScanner(Scan scan, int from, int to, PathMatcherState root, boolean document) {
        this.scan = scan;
        this.in = scan.in;
        this.from = from;
        this.to = to;
        this.document = document;
        this.tags = new XmlTags(in, to);
        this.siblings = new SiblingGroups(scan);
        this.attributes = new XmlAttributes(scan, to, siblings, document);
        this.labels = new HtmlLabels(scan);
        this.current = new Element(null, from, from, from, FieldRule.NONE, root, 0, 0, 0);
    }

    /** Returns whether a range begins with markup. */
    static boolean isDocument(Scan scan, int from, int to) {
        int first = Ascii.skipSpace(scan.in, from, to);
        return XmlTags.isStartTag(scan.in, first, to)
                || (first + 1 < to && scan.in[first] == '<' && Ascii.isOneOf(scan.in[first + 1], "?!"));
    }

    /** Masks a document by name and by shape. Returns false if it is so malformed that its raw text must be scanned too. */
    static boolean scanDocument(Scan scan, int from, int to, PathMatcherState root) {
        XmlScanner scanner = new XmlScanner(scan, from, to, root, true);
        scanner.run();
        return !scanner.malformed && !scanner.attributes.sawMalformed();
    }

    /** Masks the markup in some other text, by name alone. */
    static void scanAmidText(Scan scan, int from, int to, PathMatcherState root) {
        new XmlScanner(scan, from, to, root, false).run();
    }

    private void run() {
        int i = from;
        while (i < to) {
            int start = Ascii.skipIndentation(in, i, to);
            int tag = start < to && in[start] == '<' ? start : Ascii.indexOf(in, start, to, '<');
            boolean endsCurrent = current.parent != null && tags.isEndTag(tag, current.nameFrom, current.nameTo);
            if (start < tag) {
                FieldRule rule = endsCurrent ? current.rule : current.rule.and(ruleOfStrayEndTag(tag));
                text(rule, start, scan.isCut(tag) ? tag : Ascii.trimEnd(in, start, tag), tag);
            }
            i = endsCurrent ? endTag(tag) : tag + 1 < to ? markup(tag) : to;
        }
        while (current.parent != null) {
            close(to, false);
        }
        siblings.settle(0, !scan.isCut(to));
    }

    private void text(FieldRule rule, int start, int end, int nextTag) {
        // Prose such as "List<TokenRequest>" opens no element, so the lines below are not its content.
        int value = document || nextTag < to ? end : Ascii.lineEnd(in, start, end);
        if (scan.judge(rule, current.place, start, value, SourceSyntax.XML_TEXT) && value == end) {
            return;
        }
        descriptions += rule.describes(rule.scope() == Scope.SECRET && Ascii.isDigit(in[start])) ? 1 : 0;
        labels.text(start, end);
        if (document) {
            TextScanner.scan(scan, start, end, Escaping.MARKUP, current.place);
        } else {
            TextScanner.unescaped(scan, start, end, Escaping.MARKUP, current.place);
        }
    }

    /** An end tag that does not close the current element may have lost its start tag. */
    private FieldRule ruleOfStrayEndTag(int tag) {
        if (tag + 1 >= to || in[tag + 1] != '/' || tags.hasName(tag + 2, current.nameFrom, current.nameTo)) {
            return FieldRule.NONE;
        }
        int nameTo = tags.nameEnd(tag + 2);
        return scan.rules.names().rule(in, tags.localName(tag + 2, nameTo), nameTo);
    }

    private int markup(int tag) {
        if (in[tag + 1] == '/') {
            return irregularEndTag(tag);
        }
        if (XmlTags.isStartTag(in, tag, to)) {
            return startTag(tag);
        }
        if (Ascii.startsWith(in, tag, to, XmlTags.CDATA)) {
            return section(tag + XmlTags.CDATA.length(), "]]>", true);
        }
        if (Ascii.startsWith(in, tag, to, "<!--")) {
            return section(tag + "<!--".length(), "-->", false);
        }
        if (Ascii.startsWith(in, tag, to, "<!entity")) {
            return entity(tag + "<!entity".length());
        }
        if (Ascii.startsWith(in, tag, to, "<?xml ")) {
            int end = attributes.read(tag + "<?xml ".length(), FieldRule.NONE, scan.rules.loose());
            return end < to && in[end] == '>' ? end + 1 : end;
        }
        malformed |= !Ascii.isOneOf(in[tag + 1], "?!"); // password=a<1
        return tag + 1;
    }

    /** Reads CDATA or a comment, either of which may hold a document of its own. */
    private int section(int start, String terminator, boolean content) {
        int end = Ascii.indexOf(in, start, to, terminator);
        PathMatcherState place = current.place;
        FieldRule rule = content || current.rule.scope() == Scope.SECRET ? current.rule : FieldRule.NONE;
        if (!content && place.strict()) {
            scan.hide(start, end, SourceSyntax.PLAIN, Reason.STRICT_MODE);
        } else if (!scan.judge(rule, place, start, end, SourceSyntax.PLAIN)) {
            scan.nested(start, end, () -> TextScanner.scan(scan, start, end, place));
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
        scan.hide(quote + 1, end, SourceSyntax.XML_TEXT, ENTITY);
        return Math.min(to, end + 1);
    }

    private int startTag(int tag) {
        int nameTo = tags.nameEnd(tag + 1);
        int local = tags.localName(tag + 1, nameTo);
        FieldRule own = scan.rules.names().rule(in, local, nameTo);
        malformed |= own.is(Meaning.SUSPECT);
        labels.startTag(local, nameTo);
        PathMatcherState place =
                current.place.matters() ? current.place.child(Ascii.string(in, local, nameTo)) : current.place;
        FieldRule rule = place.apply(current.rule.member(own));
        int mark = siblings.mark();
        int end = nameTo < to && in[nameTo] == '>' ? nameTo : attributes.read(nameTo, rule, place);
        if (siblings.mark() > mark) {
            rule = rule.and(siblings.labelOfElement(mark)); // <entry key="db.password">
            siblings.settle(mark, end < to);
        }
        if (end == to || in[end] != '>') {
            return rule.hides(ValueKind.WORDS) && end < to ? hideElement(tag + 1, nameTo, end, rule) : end;
        }
        int content = end + 1;
        if (in[end - 1] == '/'
                || (EMPTY_ELEMENTS.has(in, local, nameTo) && !tags.isFollowedByItsEnd(tag + 1, nameTo, content))) {
            return content;
        }
        if (rule.hides(ValueKind.WORDS) && !mayShowContent(rule, tag + 1, nameTo, content)) {
            return hideElement(tag + 1, nameTo, content, rule);
        }
        current = new Element(current, tag + 1, nameTo, content, rule, place, mark, scan.edits.size(), descriptions);
        return Ascii.is(in, local, nameTo, "script") ? script(content) : content;
    }

    /** A script's "<" begins no tag, and its strings may hold any. */
    private int script(int start) {
        if (!document || current.place.matters() || current.rule.governsMembers()) {
            return start;
        }
        int end = Ascii.indexOf(in, start, to, "</script");
        scan.nested(start, end, () -> TextScanner.scan(scan, start, end, current.place));
        return end;
    }

    /** Returns whether a secret's element holds elements that go by their own names, or one value to be judged. */
    private boolean mayShowContent(FieldRule rule, int nameFrom, int nameTo, int content) {
        int next = Ascii.indexOf(in, content, to, '<');
        if (XmlTags.isStartTag(in, next, to)) {
            return rule.scope() != Scope.HIDDEN && Ascii.skipSpace(in, content, to) == next;
        }
        return next + 1 < to && in[next + 1] == '/' && tags.hasName(next + 2, nameFrom, nameTo);
    }

    /** Hides an element's content, and returns the end of its end tag. */
    private int hideElement(int nameFrom, int nameTo, int content, FieldRule rule) {
        int end = tags.contentEnd(nameFrom, nameTo, content);
        int next = Math.min(to, Ascii.wordEnd(in, Math.min(to, end + 2), to, "<>") + 1);
        // Prose such as "List<Token>" opens no element. Only one search may fail, or they would add up.
        if (end == to && !missedAnEnd && !scan.isCut(to) && !document) {
            end = Ascii.lineEnd(in, Ascii.skipSpace(in, content, to), to);
            next = end;
            missedAnEnd = true;
        }
        int start = Ascii.skipSpace(in, content, end);
        int last = scan.isCut(end) ? end : Ascii.trimEnd(in, start, end);
        if (start < last) {
            boolean tree = Ascii.indexOf(in, start, last, '<') < last;
            scan.hide(start, last, tree ? SourceSyntax.XML_TREE : SourceSyntax.XML_TEXT, rule.reason());
        }
        return next;
    }

    private int endTag(int tag) {
        int nameTo = tag + 2 + current.nameTo - current.nameFrom;

        close(tag, true);
        labels.endTag(tag + 2, nameTo);
        return nameTo + 1;
    }

    /** Reads an end tag such as {@code </a >}, or one that closes several elements or none. */
    private int irregularEndTag(int tag) {
        int unclosed = 0;
        Element element = current;
        while (element.parent != null
                && unclosed < MAX_UNCLOSED
                && !tags.hasName(tag + 2, element.nameFrom, element.nameTo)) {
            element = element.parent;
            unclosed++;
        }
        if (element.parent != null && unclosed < MAX_UNCLOSED) {
            for (int k = 0; k <= unclosed; k++) {
                close(tag, true);
            }
        } else {
            malformed = true;
        }
        int nameTo = Ascii.wordEnd(in, tag + 2, to, "<>");
        labels.endTag(tag + 2, nameTo);
        int end = Ascii.skipSpace(in, nameTo, to);
        return end < to && in[end] == '>' ? end + 1 : end;
    }

    private void close(int end, boolean closed) {
        Element element = current;
        current = requireNonNull(element.parent);
        siblings.settle(element.siblings, closed);
        FieldRule rule = element.rule;
        boolean undescribed = rule.scope() == Scope.SECRET
                && descriptions == element.descriptions
                && scan.edits.size() > element.edits;
        if (undescribed || Siblings.concern(rule)) {
            judgeContent(element, end, undescribed);
        }
    }

    /** Hides a secret's element whole if nothing in it describes the secret, and tells its siblings of it. */
    private void judgeContent(Element element, int end, boolean undescribed) {
        FieldRule rule = element.rule;
        int child = Ascii.indexOf(in, element.content, end, '<');
        if (undescribed && child < end) {
            int start = Ascii.skipSpace(in, element.content, end);
            scan.hideWhole(element.edits, start, Ascii.trimEnd(in, start, end), SourceSyntax.XML_TREE, rule.reason());
        }
        if (!Siblings.canHide(rule) && Ascii.startsWith(in, child, end, XmlTags.CDATA)) {
            int label = child + XmlTags.CDATA.length();
            siblings.note(rule, label, Ascii.indexOf(in, label, end, "]]>"), SourceSyntax.PLAIN);
        } else if (end > element.content) {
            siblings.note(rule, element.content, end, child == end ? SourceSyntax.XML_TEXT : SourceSyntax.XML_TREE);
        }
    }
}
