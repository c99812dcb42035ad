package dev.counterfoil.internal.mask.decoding;

import dev.counterfoil.internal.json.Bytes;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Undoes gzip and deflate, never beyond a limit. */
public final class Decompression {
    private static final int MAX_CODINGS = 3;
    private static final int CHUNK = 2048;

    private Decompression() {}

    /** Returns the plain content, or null if it is damaged or its coding is unknown. */
    public static @Nullable BodyBytes undo(BodyBytes sent, @Nullable String codings, ContentType type, int maxBytes) {
        int declared = 0;
        if (codings != null) {
            StringTokenizer names = new StringTokenizer(codings.toLowerCase(Locale.ROOT), ", \t");
            while (names.hasMoreTokens()) {
                switch (names.nextToken()) {
                    case "gzip", "x-gzip", "deflate" -> declared++;
                    case "identity" -> {}
                    default -> {
                        return sent.isCleanText() ? sent : null;
                    }
                }
            }
        }
        if (declared == 0) {
            return isGzip(sent) && (type.isText() || type.header().isEmpty()) ? inflate(sent, maxBytes) : sent;
        }
        BodyBytes content = sent;
        // The bytes say which coding comes next, and whether the runtime has undone it already.
        for (int k = 0; k < declared && content != null && !content.isCleanText(); k++) {
            content = k < MAX_CODINGS ? inflate(content, maxBytes) : null;
        }
        return content;
    }

    private static boolean isGzip(BodyBytes content) {
        return content.length() >= 2 && content.bytes()[0] == 0x1F && content.bytes()[1] == (byte) 0x8B;
    }

    private static boolean isZlib(BodyBytes content) {
        byte[] in = content.bytes();
        return content.length() >= 2 && (in[0] & 0x8F) == 8 && ((in[0] << 8) | (in[1] & 0xFF)) % 31 == 0;
    }

    private static @Nullable BodyBytes inflate(BodyBytes content, int maxBytes) {
        InputStream source = new ByteArrayInputStream(content.bytes(), 0, content.length());
        Inflater inflater = new Inflater(!isZlib(content));
        Bytes plain = new Bytes(Math.min(maxBytes, CHUNK));
        try (InputStream in =
                isGzip(content) ? new GZIPInputStream(source) : new InflaterInputStream(source, inflater)) {
            while (plain.length() < maxBytes) {
                int room = Math.min(CHUNK, maxBytes - plain.length());
                int read = in.read(plain.reserve(room), plain.length(), room);
                if (read < 0) {
                    return new BodyBytes(plain.array(), plain.length(), content.cut());
                }
                plain.length(plain.length() + read);
            }
            return new BodyBytes(plain.array(), plain.length(), in.read() >= 0 || content.cut());
        } catch (EOFException e) {
            return plain.length() > 0 || content.cut() ? new BodyBytes(plain.array(), plain.length(), true) : null;
        } catch (IOException | StackOverflowError e) {
            // Java 17 reads a series of empty gzip members by recursion.
            return null;
        } finally {
            inflater.end();
        }
    }
}
