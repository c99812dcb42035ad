package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.BodyTap;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** Passes on the container's reader of a request's body, and copies what is read. */
final class TappedReader extends Reader {
    private final Reader source;
    private final BodyTap body;
    private final TextCopy copy;

    TappedReader(Reader source, BodyTap body, @Nullable String encoding) {
        this.source = source;
        this.body = body;
        this.copy = new TextCopy(() -> body, encoding);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int read = source.read(target, offset, length);
        if (read < 0) {
            body.finish();
        } else {
            copy.add(CharBuffer.wrap(target, offset, read));
        }
        return read;
    }

    @Override
    public boolean ready() throws IOException {
        return source.ready();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
