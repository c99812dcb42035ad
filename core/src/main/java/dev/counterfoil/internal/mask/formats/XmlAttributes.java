package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;

/** Masks the attributes of the tags in one range of XML or HTML. */
final class XmlAttributes {
    /** What says nothing of the content, even on an element that is hidden whole. */
    private static final Keywords DESCRIPTIVE = Keywords.of("type", "nil", "encodingtype");

    private final Scan scan;
    private final byte[] in;
    private final int to;
    private final XmlTags tags;
    private final SiblingGroups siblings;
    private final boolean readsText;
    private boolean malformed;

    /** Creates a reader that, with {@code readsText}, also looks for shapes in the values. */
    XmlAttributes(Scan scan, int to, SiblingGroups siblings, boolean readsText) {
        this.scan = scan;
        this.in = scan.in;
        this.to = to;
        this.tags = new XmlTags(in, to);
        this.siblings = siblings;
        this.readsText = readsText;
    }

    /** Returns whether a tag held anything but names with values, which only a scan of the raw text can judge. */
    boolean sawMalformed() {
        return malformed;
    }

    /** Reads the attributes of an element, and returns where its tag ends or breaks off. */
    int read(int start, FieldRule element, PathMatcherState place) {
        int i = start;
        while (i < to && in[i] != '>' && in[i] != '<') {
            int nameTo = tags.nameEnd(i);
            int equals = Ascii.skipSpace(in, nameTo, to);
            if (nameTo == i || equals == to || (in[equals] != '=' && !hasLostItsEquals(i, nameTo, equals))) {
                malformed |=
                        !Ascii.isSpace(in[i]) && !(Ascii.isOneOf(in[i], "/?") && Ascii.startsWith(in, i + 1, to, ">"));
                i = Math.max(equals, i + 1);
                continue;
            }
            int value = in[equals] == '=' ? Ascii.skipSpace(in, equals + 1, to) : equals;
            boolean quoted = value < to && Ascii.isQuote(in[value]);
            int end = quoted ? Ascii.indexOf(in, value + 1, to, in[value]) : Ascii.wordEnd(in, value, to, "<>");
            value += quoted ? 1 : 0;
            // After a lost quote, the tags that the value swallowed must still be read.
            int tag = Ascii.indexOf(in, value, end, '<');
            if (value < end && hide(i, nameTo, value, end, element, place)) {
                tag = end;
            } else if (readsText) {
                TextScanner.scan(scan, value, tag, Escaping.MARKUP, place);
            } else {
                TextScanner.unescaped(scan, value, tag, Escaping.MARKUP, place);
            }
            malformed |= tag < end;
            i = tag < end || !quoted ? tag : Math.min(to, end + 1);
        }
        malformed |= i < to && in[i] == '<';
        return i;
    }

    private boolean hasLostItsEquals(int nameFrom, int nameTo, int next) {
        return Ascii.isQuote(in[next])
                && scan.rules
                        .names()
                        .rule(in, tags.localName(nameFrom, nameTo), nameTo)
                        .namesASecret();
    }

    private boolean hide(int nameFrom, int nameTo, int value, int end, FieldRule element, PathMatcherState parent) {
        if (Ascii.startsWith(in, nameFrom, nameTo, "xmlns")) {
            return false;
        }
        int local = tags.localName(nameFrom, nameTo);
        if (element.scope() == FieldRule.Scope.HIDDEN && DESCRIPTIVE.has(in, local, nameTo)) {
            return false;
        }
        // <meta name="csrf-token" content="x">
        FieldRule own = Ascii.is(in, local, nameTo, "content")
                ? scan.rules.names().rule("value")
                : scan.rules.names().rule(in, local, nameTo);
        malformed |= own.is(Meaning.SUSPECT);
        PathMatcherState place = parent.matters() ? parent.child(Ascii.string(in, local, nameTo)) : parent;
        siblings.note(own, value, end, SourceSyntax.XML_TEXT);
        return scan.judge(place.apply(element.member(own)), place, value, end, SourceSyntax.XML_TEXT);
    }
}
