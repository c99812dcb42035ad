package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.decoding.BodyBytes;
import dev.counterfoil.internal.mask.decoding.CharsetDecoding;
import dev.counterfoil.internal.mask.decoding.ContentType;
import dev.counterfoil.internal.mask.decoding.Decompression;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.MaskRules;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;

/** Takes a body from the bytes that were sent to masked text: decompress, decode, and scan by what it looks like. */
public final class BodyScanner {
    private BodyScanner() {}

    public static BodyState mask(MaskRules rules, RawBody body, KnownSecrets knownSecrets, Bytes out) {
        ContentType type = ContentType.of(body.contentType());
        BodyBytes sent = new BodyBytes(body.bytes(), body.length(), body.cut());
        BodyBytes content = Decompression.undo(sent, body.contentEncoding(), type, body.maxBytes());
        if (content == null) {
            return BodyState.UNDECODABLE;
        }
        if (content.length() > 0 && !MultipartScanner.mask(rules, content, type, knownSecrets, out)) {
            BodyBytes text = CharsetDecoding.toUtf8(content, type);
            if (text == null) {
                return CharsetDecoding.isUnknown(type) ? BodyState.UNDECODABLE : BodyState.BINARY;
            }
            if (MultipartScanner.hasUnreadableParts(text, type)) {
                return BodyState.UNDECODABLE;
            }
            Scan scan = new Scan(rules, text.bytes(), text.length(), text.cut(), knownSecrets);
            scanText(scan, type, rules.root());
            scan.writeTo(out);
        }
        return content.cut() ? BodyState.TRUNCATED : BodyState.COMPLETE;
    }

    /** Masks the UTF-8 of a body or of one of its parts. */
    static void scanText(Scan text, ContentType type, PathMatcherState place) {
        int to = text.length();
        int start = Ascii.skipSpace(text.in, 0, to);
        text.run(scan -> {
            if (start < to && !(Ascii.isOneOf(scan.in[start], "{[\"") && json(scan, start, to, place))) {
                other(scan, start, to, type, place);
            }
        });
    }

    /** Reads one document after another, as in JSON Lines, and returns whether all were JSON. */
    private static boolean json(Scan scan, int from, int to, PathMatcherState place) {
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

    private static void other(Scan scan, int start, int to, ContentType type, PathMatcherState place) {
        byte[] in = scan.in;
        String essence = type.essence();
        boolean structured = Ascii.isOneOf(in[start], "{[<");
        boolean declaredTable = type.isTable() && !(place.strict() && structured);
        boolean table = declaredTable;
        // Headings may stand in brackets, but JSON has a quote after its brace and markup an end tag.
        boolean document =
                in[start] == '<' ? Ascii.indexOf(in, start, to, '/') < to : Ascii.startsWith(in, start, to, "{\"");
        if (declaredTable || !(place.strict() || document)) {
            int line = start;
            while (line > 0 && Ascii.isBlank(in[line - 1])) {
                line--; // A tab may be the separator after an empty heading.
            }
            table |= CsvScanner.scan(scan, line, to, place, declaredTable);
        }
        if (!structured
                && !table
                && (essence.endsWith("x-www-form-urlencoded") || ParameterScanner.resembleForm(in, start, to))) {
            ParameterScanner.scan(scan, start, scan.isCut(to) ? to : Ascii.trimEnd(in, start, to), '&', place);
            return;
        }
        boolean number = (Ascii.isDigit(in[start]) || in[start] == '-')
                && Ascii.wordEnd(in, start, to, ",") == Ascii.trimEnd(in, start, to);
        if (number && essence.contains("json") && json(scan, start, to, place)) {
            return;
        }
        if (place.strict() && in[start] == '<') {
            XmlScanner.scanAmidText(scan, start, to, place);
        } else if (place.strict() && (structured || !table)) {
            scan.hide(start, to, SourceSyntax.TEXT_TREE, Reason.STRICT_MODE);
        }
        TextScanner.scan(scan, 0, to, place);
    }
}
