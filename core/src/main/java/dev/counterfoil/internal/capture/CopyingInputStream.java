package dev.counterfoil.internal.capture;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes a body on untouched while copying it. It claims no mark support, or bytes would count twice. */
public final class CopyingInputStream extends InputStream {
    private final InputStream source;
    private final BodyCopy copy;
    private final Consumer<@Nullable IOException> onEnd;

    public CopyingInputStream(InputStream source, BodyCopy copy) {
        this(source, copy, failure -> {});
    }

    /** The listener hears, perhaps more than once, of the end of the stream, its failure or its closing. */
    public CopyingInputStream(InputStream source, BodyCopy copy, Consumer<@Nullable IOException> onEnd) {
        this.source = source;
        this.copy = copy;
        this.onEnd = onEnd;
    }

    @Override
    public int read() throws IOException {
        try {
            int value = source.read();
            if (value < 0) {
                reachedEnd();
            } else {
                copy.add(value);
            }
            return value;
        } catch (IOException e) {
            onEnd.accept(e);
            throw e;
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            int read = source.read(target, offset, length);
            if (read < 0) {
                reachedEnd();
            } else {
                copy.add(target, offset, read);
            }
            return read;
        } catch (IOException e) {
            onEnd.accept(e);
            throw e;
        }
    }

    /** Left to the source, which may have a better way than a buffer and a loop. */
    @Override
    public long transferTo(OutputStream target) throws IOException {
        try {
            long moved = source.transferTo(new CopyingOutputStream(target, copy, failure -> {}));
            reachedEnd();
            return moved;
        } catch (IOException e) {
            onEnd.accept(e);
            throw e;
        }
    }

    @Override
    public int available() throws IOException {
        return source.available();
    }

    @Override
    public void close() throws IOException {
        try {
            source.close();
        } finally {
            onEnd.accept(null);
        }
    }

    private void reachedEnd() {
        copy.finish();
        onEnd.accept(null);
    }
}
