package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.Siblings;
import dev.counterfoil.internal.mask.scan.Scan;

/** Groups the labels and values of free text for {@link SiblingGroups}, by the brackets, tags and list items between them. */
final class TextSiblings {
    private final Scan scan;
    private final SiblingGroups groups;
    private int read;
    private int depth;
    private boolean store;

    TextSiblings(Scan scan, int from) {
        this.scan = scan;
        this.groups = new SiblingGroups(scan);
        this.read = from;
    }

    void note(FieldRule rule, int separator, ValueSpan value) {
        if (groupEndsBefore(separator)) {
            groups.settle(0, true);
        }
        if (value.to() > value.from()) {
            groups.note(rule, value.from(), value.to(), value.syntax());
            followStore(rule, value);
        }
        // A bracket inside a scalar ends nothing.
        read = Math.max(read, value.syntax().isTree() ? value.from() : value.to());
    }

    /** A list between the kind of a Kubernetes Secret and its data ends their group, but not their document. */
    private void followStore(FieldRule rule, ValueSpan value) {
        if (rule.is(Meaning.LABEL) && !rule.is(Meaning.MAIN_LABEL)) {
            store |= scan.rules.names().rule(scan.in, value.from(), value.to()).is(Meaning.STORE_KIND);
        } else if (store && rule.is(Meaning.STORE_DATA) && value.syntax().isTree()) {
            scan.judge(Siblings.STORED, value.from(), value.to(), value.syntax());
        }
    }

    void finish(int to) {
        groups.settle(0, groupEndsBefore(to) || !scan.isCut(to));
    }

    private boolean groupEndsBefore(int end) {
        byte[] in = scan.in;
        boolean ends = false;
        for (; read < end; read++) {
            byte b = in[read];
            depth += Ascii.isOneOf(b, "{[(") ? 1 : Ascii.isOneOf(b, "}])") ? -1 : 0;
            boolean item = b == '\n' && Ascii.startsWith(in, Ascii.skipBlanks(in, read + 1, end), end, "- ");
            boolean document = b == '\n' && Ascii.startsWith(in, read + 1, end, "---");
            ends |= depth < 0 || b == '<' || document || (item && depth == 0);
            store &= !document;
        }
        depth = ends ? 0 : depth;
        return ends;
    }
}
