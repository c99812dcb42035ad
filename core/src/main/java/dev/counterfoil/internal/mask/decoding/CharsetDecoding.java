package dev.counterfoil.internal.mask.decoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Utf8;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns content into UTF-8 that ends with a whole character, or finds that it is no text. */
public final class CharsetDecoding {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final int SAMPLE_BYTES = 128;

    private CharsetDecoding() {}

    /** Returns null for binary content. */
    public static @Nullable BodyBytes toUtf8(BodyBytes content, ContentType type) {
        Charset charset = charset(content, type);
        BodyBytes text = charset.equals(UTF_8) ? withoutMark(content) : withoutMark(transcode(content, charset));
        int end = text.wholeEnd();
        int flaws = Utf8.inspect(text.bytes(), 0, end);
        if (isBinary(text, flaws, type)) {
            return null;
        }
        if ((flaws & Utf8.MALFORMED) != 0) {
            return BodyBytes.of(Ascii.string(text.bytes(), 0, end).getBytes(UTF_8), text.cut());
        }
        return end == text.length() ? text : new BodyBytes(text.bytes(), end, true);
    }

    /** Returns whether a type names a charset that this Java runtime lacks. */
    public static boolean isUnknown(ContentType type) {
        String name = type.parameter("charset");
        return name != null && named(name) == null;
    }

    private static boolean isBinary(BodyBytes text, int flaws, ContentType type) {
        if ((flaws & Utf8.NUL) != 0 || Ascii.startsWith(text.bytes(), 0, text.length(), "%pdf-")) {
            return true;
        }
        if (flaws == 0) {
            return !text.isStructured() && !type.isText() && !type.isVague() && !isEnvelope(type);
        }
        // Binary formats put lengths between names and values, where no scanner would see a pair.
        boolean startsAsText = text.bytes()[0] >= 0 || (text.bytes()[0] & 0xFF) >= 0xC0;
        return !text.isStructured() && !(flaws == Utf8.MALFORMED && startsAsText && type.isText());
    }

    private static boolean isEnvelope(ContentType type) {
        return type.essence().startsWith("multipart/") || type.essence().endsWith("/http");
    }

    private static Charset charset(BodyBytes content, ContentType type) {
        Charset marked = content.length() > 0 && content.bytes()[0] <= 0 ? byMark(content) : null;
        if (marked != null) {
            return marked;
        }
        Charset wide = byZeros(content);
        if (wide != null) {
            return wide;
        }
        Charset declared = named(type.parameter("charset"));
        if (declared == null) {
            declared = named(xmlEncoding(content));
        }
        if (declared == null || declared.equals(UTF_8)) {
            return UTF_8;
        }
        // ASCII read as UTF-16 or EBCDIC would be unmasked nonsense, which a reader could turn back.
        boolean keepsAscii = new String(new byte[] {'a', '='}, declared).equals("a=");
        boolean narrow = declared.name().equals("US-ASCII");
        return (narrow || !keepsAscii) && content.isCleanText() ? UTF_8 : declared;
    }

    private static @Nullable Charset byMark(BodyBytes content) {
        if (content.startsWith(0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        }
        if (content.startsWith(0xFF, 0xFE)) {
            return content.startsWith(0xFF, 0xFE, 0, 0) ? UTF_32LE : UTF_16LE;
        }
        return content.startsWith(0xFE, 0xFF) ? UTF_16BE : content.startsWith(0, 0, 0xFE, 0xFF) ? UTF_32BE : null;
    }

    /** Knows UTF-16 and UTF-32 by the zeros that pad their ASCII characters. */
    private static @Nullable Charset byZeros(BodyBytes content) {
        byte[] in = content.bytes();
        if (content.length() < 4 || (in[0] != 0 && in[1] != 0)) {
            return null;
        }
        boolean bigEndian = in[0] == 0;
        if (bigEndian ? in[1] == 0 : in[2] == 0 && in[3] == 0) {
            return bigEndian ? UTF_32BE : UTF_32LE;
        }
        int units = Math.min(content.length(), SAMPLE_BYTES) / 2;
        int zeros = 0;
        for (int k = 0; k < units; k++) {
            zeros += in[2 * k + (bigEndian ? 0 : 1)] == 0 ? 1 : 0;
        }
        return zeros < 2 || 4 * zeros < units ? null : bigEndian ? UTF_16BE : UTF_16LE;
    }

    private static @Nullable String xmlEncoding(BodyBytes content) {
        byte[] in = content.bytes();
        if (!Ascii.startsWith(in, 0, content.length(), "<?xml")) {
            return null;
        }
        int end = Ascii.indexOf(in, 0, Math.min(content.length(), SAMPLE_BYTES), '>');
        int quote = Ascii.indexOf(in, 0, end, "encoding");
        while (quote < end && !Ascii.isQuote(in[quote])) {
            quote++;
        }
        return quote < end ? Ascii.string(in, quote + 1, Ascii.indexOf(in, quote + 1, end, in[quote])) : null;
    }

    private static @Nullable Charset named(@Nullable String name) {
        try {
            return name == null ? null : name.equalsIgnoreCase("utf-8") ? UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static BodyBytes transcode(BodyBytes content, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(content.length() * (double) decoder.maxCharsPerByte()));
        decoder.decode(ByteBuffer.wrap(content.bytes(), 0, content.length()), text, !content.cut());
        return BodyBytes.of(text.flip().toString().getBytes(UTF_8), content.cut());
    }

    private static BodyBytes withoutMark(BodyBytes text) {
        if (text.length() < 3 || text.bytes()[0] >= 0 || !text.startsWith(0xEF, 0xBB, 0xBF)) {
            return text;
        }
        return BodyBytes.of(Arrays.copyOfRange(text.bytes(), 3, text.length()), text.cut());
    }
}
