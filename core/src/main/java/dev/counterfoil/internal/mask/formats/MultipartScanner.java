package dev.counterfoil.internal.mask.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Edits;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Unescaped;
import dev.counterfoil.internal.mask.bytes.Utf8;
import dev.counterfoil.internal.mask.decoding.BodyBytes;
import dev.counterfoil.internal.mask.decoding.CharsetDecoding;
import dev.counterfoil.internal.mask.decoding.ContentType;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.MaskRules;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a multipart body with its boundaries, content headers and masked fields, and only the size of each file. */
final class MultipartScanner {
    private static final int LONGEST_BOUNDARY = 256;

    private final MaskRules rules;
    private final byte[] in;
    private final int to;
    private final boolean cut;
    private final byte[] delimiter;
    private final ContentType defaultType;
    private final KnownSecrets knownSecrets;
    private final Bytes out;

    // Of the current part.
    private ContentType disposition = ContentType.of(null);
    private ContentType type = ContentType.of(null);
    private boolean encoded;

    private MultipartScanner(
            MaskRules rules,
            BodyBytes content,
            ContentType whole,
            byte[] delimiter,
            KnownSecrets knownSecrets,
            Bytes out) {
        String charset = whole.parameter("charset");
        this.defaultType = ContentType.of(charset == null ? "text/plain" : "text/plain; charset=" + charset);
        this.rules = rules;
        this.in = content.bytes();
        this.to = content.length();
        this.cut = content.cut();
        this.delimiter = delimiter;
        this.knownSecrets = knownSecrets;
        this.out = out;
    }

    /** Returns false, having written nothing, if the content has no parts. */
    static boolean mask(MaskRules rules, BodyBytes content, ContentType type, KnownSecrets knownSecrets, Bytes out) {
        String declared = type.parameter("boundary");
        if (declared != null
                && declared.length() <= LONGEST_BOUNDARY
                && new MultipartScanner(rules, content, type, ("--" + declared).getBytes(UTF_8), knownSecrets, out)
                        .parts()) {
            return true;
        }
        byte[] seen = firstLineAsDelimiter(content);
        return seen != null && new MultipartScanner(rules, content, type, seen, knownSecrets, out).parts();
    }

    /** Returns whether text that could not be split into parts has some all the same, and so may hold a file. */
    static boolean hasUnreadableParts(BodyBytes text, ContentType type) {
        boolean declared = type.header().regionMatches(true, 0, "multipart/", 0, "multipart/".length());
        String sign = declared ? "\ncontent-disposition" : "\ncontent-disposition: form-data";
        return (declared || !text.isStructured())
                && Ascii.indexOf(text.bytes(), 0, text.length(), sign) < text.length();
    }

    private static byte @Nullable [] firstLineAsDelimiter(BodyBytes content) {
        byte[] in = content.bytes();
        int start = Ascii.skipSpace(in, 0, content.length());
        if (!Ascii.startsWith(in, start, content.length(), "--")) {
            return null;
        }
        int end = Ascii.lineEnd(in, start, Math.min(content.length(), start + LONGEST_BOUNDARY));
        boolean headers =
                Ascii.startsWith(in, Ascii.skipSpace(in, end, content.length()), content.length(), "content-");
        return headers ? Arrays.copyOfRange(in, start, Ascii.trimEnd(in, start, end)) : null;
    }

    /** Writes the parts. What comes before the first and after the last belongs to none, and is left out. */
    private boolean parts() {
        int at = nextDelimiter(0);
        if (at == to) {
            return false;
        }
        while (at < to) {
            int start = nextLine(at);
            out.append(Ascii.string(in, at, start));
            if (Ascii.startsWith(in, at + delimiter.length, to, "--")) {
                break;
            }
            at = nextDelimiter(start);
            int content = headers(start, at);
            int end = at;
            if (at < to) {
                end -= end > content && in[end - 1] == '\n' ? 1 : 0;
                end -= end > content && in[end - 1] == '\r' ? 1 : 0;
            }
            if (content < end) {
                content(content, end, at == to && cut);
            }
            out.append(in, end, at);
        }
        return true;
    }

    private int nextDelimiter(int lineStart) {
        for (int i = lineStart; i < to; i = nextLine(i)) {
            int end = i + delimiter.length;
            if (end <= to && Arrays.equals(in, i, end, delimiter, 0, delimiter.length)) {
                int rest = Ascii.skipBlanks(in, Ascii.startsWith(in, end, to, "--") ? end + 2 : end, to);
                if (rest == to || Ascii.isLineBreak(in[rest])) {
                    return i;
                }
            }
        }
        return to;
    }

    private int nextLine(int at) {
        int end = Ascii.lineEnd(in, at, to);
        return Math.min(to, end + (Ascii.startsWith(in, end, to, "\r\n") ? 2 : 1));
    }

    /** Reads and writes the headers of a part, and returns where its content begins. */
    private int headers(int start, int end) {
        disposition = ContentType.of(null);
        type = defaultType;
        encoded = false;
        int i = start;
        while (i < end && !Ascii.isLineBreak(in[i])) {
            int next = nextLine(i);
            while (next < end && Ascii.isBlank(in[next])) {
                next = nextLine(next);
            }
            if (Ascii.startsWith(in, i, next, "content-")) {
                header(i, next);
            }
            i = next;
        }
        int content = i < end ? nextLine(i) : end;
        out.append(in, i, content);
        return content;
    }

    private void header(int start, int end) {
        boolean broken = cut && end == to;
        String line = Ascii.string(in, start, broken ? Utf8.wholeEnd(in, start, end) : end);
        String value = line.substring(line.indexOf(':') + 1).strip();
        if (Ascii.startsWith(in, start, end, "content-disposition")) {
            disposition = ContentType.of(value);
        } else if (Ascii.startsWith(in, start, end, "content-type")) {
            type = ContentType.of(value);
        } else if (Ascii.startsWith(in, start, end, "content-transfer-encoding")) {
            encoded = !value.endsWith("bit") && !value.equalsIgnoreCase("binary");
        }
        byte[] text = line.getBytes(UTF_8);
        Scan scan = new Scan(rules, text, text.length, broken, knownSecrets);
        TextScanner.scan(scan, 0, text.length, rules.loose());
        scan.writeTo(out);
    }

    private void content(int start, int end, boolean broken) {
        BodyBytes text = isFile()
                ? null
                : CharsetDecoding.toUtf8(BodyBytes.of(Arrays.copyOfRange(in, start, end), broken), type);
        String name = name();
        PathMatcherState place = rules.root().field(name);
        FieldRule rule = place.apply(rules.names().rule(name));
        if (text == null) {
            String size = "[" + (broken ? "at least " : "") + (end - start) + " bytes]";
            out.append(rule.namesASecret() && !isFile() ? Edits.HIDDEN : size);
            return;
        }
        Scan scan = new Scan(rules, text.bytes(), text.length(), broken, knownSecrets);
        boolean hidden = text.isStructured()
                ? scan.judge(rule, 0, text.length(), SourceSyntax.TEXT_TREE)
                : scan.judge(rule, place, 0, text.length(), SourceSyntax.PLAIN);
        if (!hidden) {
            BodyScanner.scanText(scan, type, place.scalarAllowed() ? place.embedded() : place);
        }
        scan.writeTo(out);
    }

    private boolean isFile() {
        // Any mention of a file name counts, so that no way of quoting or splitting it lets content through.
        String header = disposition.header().toLowerCase(Locale.ROOT).replace(" ", "");
        return header.contains("filename=")
                || header.contains("filename*")
                || header.startsWith("attachment")
                || header.startsWith("file")
                || encoded
                || !(type.isText() || type.essence().endsWith("/http"));
    }

    private String name() {
        String plain = disposition.parameter("name");
        String extended = disposition.parameter("name*");
        String name = extended != null ? extended.substring(extended.lastIndexOf('\'') + 1) : plain;
        byte[] bytes = (name == null ? disposition.header() : name).getBytes(UTF_8);
        return Unescaped.string(Escaping.PERCENT, bytes, 0, bytes.length);
    }
}
