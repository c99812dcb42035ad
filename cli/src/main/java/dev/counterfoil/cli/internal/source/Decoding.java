package dev.counterfoil.cli.internal.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** Turns a file into UTF-8, going by its first bytes and never by its name. */
public final class Decoding {
    private static final int HEAD_BYTES = 4;
    private static final Map<String, String> OTHER_ARCHIVES =
            Map.of("504b0304", "zip", "28b52ffd", "zstd", "fd377a58", "xz", "425a6839", "bzip2");

    private Decoding() {}

    /** Unpacks gzip, converts UTF-16 and UTF-32, and drops a byte-order mark. */
    public static InputStream toUtf8(InputStream raw) throws IOException {
        return toUtf8(raw, true);
    }

    private static InputStream toUtf8(InputStream raw, boolean unpack) throws IOException {
        Sniffed in = new Sniffed(raw);
        byte[] first = in.readNBytes(HEAD_BYTES);
        in.unread(first);
        String head = HexFormat.of().formatHex(first);
        if (unpack && head.startsWith("1f8b")) {
            return toUtf8(new GZIPInputStream(in, 1 << 16), false);
        }
        if (OTHER_ARCHIVES.containsKey(head)) {
            throw new IOException(
                    "it is packed with " + OTHER_ARCHIVES.get(head) + "; unpack it first, or pipe it to -");
        }
        Charset charset = charset(head);
        byte[] mark = "\uFEFF".getBytes(charset);
        if (head.startsWith(HexFormat.of().formatHex(mark))) {
            in.readNBytes(mark.length);
        }
        return charset.equals(UTF_8) ? in : new Transcoded(new InputStreamReader(in, charset));
    }

    /** Without a mark, the zero bytes give it away, since a log begins with ASCII. */
    private static Charset charset(String head) {
        if (head.matches("fffe0000|(?!00)..000000")) {
            return Charset.forName("UTF-32LE");
        } else if (head.matches("0000feff|000000(?!00)..")) {
            return Charset.forName("UTF-32BE");
        } else if (head.matches("fffe.*|((?!00)..00){2}")) {
            return UTF_16LE;
        }
        return head.matches("feff.*|(00(?!00)..){2}") ? UTF_16BE : UTF_8;
    }

    private static final class Sniffed extends PushbackInputStream {
        Sniffed(InputStream in) {
            super(in, HEAD_BYTES);
        }

        /** Gives back the sniffed bytes without waiting for more, which a live pipe may not have. */
        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return super.read(target, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
        }

        /** GZIPInputStream looks for a further member only if this is positive, and a pipe may be slow to deliver. */
        @Override
        public int available() {
            return 1;
        }
    }

    private static final class Transcoded extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer ready = ByteBuffer.allocate(0);

        Transcoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, ready.remaining());
            ready.get(target, offset, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }

        private boolean fill() throws IOException {
            if (!ready.hasRemaining()) {
                ready = UTF_8.encode(new String(chars, 0, Math.max(0, reader.read(chars))));
            }
            return ready.hasRemaining();
        }
    }
}
