package dev.counterfoil.internal.mask;

/** Groups the labels and values of free text for {@link Pairs}, by the brackets, tags and list items between them. */
final class TextPairs {
    private final Scan scan;
    private final Pairs pairs;
    private int read;
    private int depth;

    TextPairs(Scan scan, int from) {
        this.scan = scan;
        this.pairs = new Pairs(scan);
        this.read = from;
    }

    void note(int traits, int separator, Extent value) {
        if (groupEndsBefore(separator)) {
            pairs.settle(0, true);
        }
        if (value.to() > value.from()) {
            pairs.note(traits, value.from(), value.to(), value.syntax());
        }
        // A bracket inside a scalar ends nothing.
        read = Math.max(read, value.syntax().isTree() ? value.from() : value.to());
    }

    void finish(int to) {
        pairs.settle(0, groupEndsBefore(to) || !scan.isCut(to));
    }

    private boolean groupEndsBefore(int end) {
        byte[] in = scan.in;
        for (; read < end; read++) {
            byte b = in[read];
            depth += Ascii.isOneOf(b, "{[(") ? 1 : Ascii.isOneOf(b, "}])") ? -1 : 0;
            boolean item = b == '\n' && Ascii.startsWith(in, Ascii.skipBlanks(in, read + 1, end), end, "- ");
            if (depth < 0 || b == '<' || (item && depth == 0)) {
                read = end;
                depth = 0;
                return true;
            }
        }
        return false;
    }
}
