package dev.counterfoil.adapters.internal.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.adapter.BodyTap;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the text of a reader or writer back into the bytes that travel, for a {@link BodyTap}. */
final class TextCopy {
    /** How much is encoded at a time, since an encoder first copies all that it is given. */
    private static final int SLICE = 4096;

    private final Writer encoder;

    TextCopy(Supplier<@Nullable BodyTap> body, @Nullable String encoding) {
        OutputStream bytes = new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] source, int offset, int length) {
                BodyTap tap = body.get();
                if (tap != null) {
                    tap.add(source, offset, length);
                }
            }
        };
        encoder = new OutputStreamWriter(bytes, charsetOf(encoding));
    }

    /** Returns the charset of a name, or the Servlet API's default. */
    static Charset charsetOf(@Nullable String encoding) {
        try {
            Charset charset = encoding == null ? ISO_8859_1 : Charset.forName(encoding);
            return charset.canEncode() ? charset : UTF_8;
        } catch (IllegalArgumentException unknown) {
            return ISO_8859_1;
        }
    }

    void add(CharSequence text) {
        try {
            for (int from = 0; from < text.length(); from += SLICE) {
                encoder.append(text, from, Math.min(text.length(), from + SLICE));
            }
            encoder.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("A tap does no I/O", e);
        }
    }
}
