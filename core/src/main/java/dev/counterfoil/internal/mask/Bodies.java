package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.RawBody;

/** Takes a body from the bytes that were sent to masked text: decompress, decode, and scan by what it looks like. */
final class Bodies {
    private Bodies() {}

    static BodyState mask(Rules rules, RawBody body, KnownSecrets knownSecrets, Bytes out) {
        MediaType type = MediaType.of(body.contentType());
        Content sent = new Content(body.bytes(), body.length(), body.cut());
        Content content = Compression.undo(sent, body.contentEncoding(), type, body.maxBytes());
        if (content == null) {
            return BodyState.UNDECODABLE;
        }
        if (content.length() > 0 && !Multipart.mask(rules, content, type, knownSecrets, out)) {
            Content text = Charsets.toUtf8(content, type);
            if (text == null) {
                return Charsets.isUnknown(type) ? BodyState.UNDECODABLE : BodyState.BINARY;
            }
            if (Multipart.hasUnreadableParts(text, type)) {
                return BodyState.UNDECODABLE;
            }
            maskText(rules, text, type, rules.root(), knownSecrets, out);
        }
        return content.cut() ? BodyState.TRUNCATED : BodyState.COMPLETE;
    }

    /** Masks the UTF-8 of a body or of one of its parts. */
    static void maskText(Rules rules, Content text, MediaType type, Place place, KnownSecrets knownSecrets, Bytes out) {
        Scan scan = new Scan(rules, text.bytes(), text.length(), text.cut(), knownSecrets);
        int to = text.length();
        int start = Ascii.skipSpace(scan.in, 0, to);
        if (start < to && !(Ascii.isOneOf(scan.in[start], "{[\"") && json(scan, start, to, place))) {
            other(scan, start, to, type, place);
        }
        scan.writeTo(out);
    }

    /** Reads one document after another, as in JSON Lines, and returns whether all were JSON. */
    private static boolean json(Scan scan, int from, int to, Place place) {
        JsonScanner json = new JsonScanner(scan, to, place);
        int i = from;
        while (i >= 0 && i < to) {
            // Scalars in a row are more likely words, such as the groups of a card number.
            if (i > from && scan.in[i] != '{' && scan.in[i] != '[') {
                return false;
            }
            i = json.document(i);
            i = i < 0 ? i : Ascii.skipSpace(scan.in, i, to);
        }
        return i == to;
    }

    private static void other(Scan scan, int start, int to, MediaType type, Place place) {
        byte[] in = scan.in;
        boolean structured = Ascii.isOneOf(in[start], "{[<");
        String essence = type.essence();
        boolean table = essence.endsWith("csv")
                || essence.endsWith("tab-separated-values")
                || (!place.strict() && Table.resemblesTable(in, start, to));
        if (!structured
                && !table
                && (essence.endsWith("x-www-form-urlencoded") || Parameters.resembleForm(in, start, to))) {
            Parameters.scan(scan, start, scan.isCut(to) ? to : Ascii.trimEnd(in, start, to), '&', place);
            return;
        }
        boolean number = (Ascii.isDigit(in[start]) || in[start] == '-')
                && Ascii.wordEnd(in, start, to, ",") == Ascii.trimEnd(in, start, to);
        if (number && essence.contains("json") && json(scan, start, to, place)) {
            return;
        }

        if (place.strict() && in[start] == '<') {
            XmlScanner.scan(scan, start, to, place);
        } else if (table && !structured) {
            Table.scan(scan, start, to, place);
        } else if (place.strict()) {
            scan.hide(start, to, Syntax.TEXT_TREE);
        }
        TextScanner.scan(scan, 0, to, place);
    }
}
