package dev.counterfoil.internal.capture.http;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes a body on untouched, with every flush, while copying it. */
public final class CopyingOutputStream extends OutputStream {
    private final OutputStream target;
    private final BodyCopy copy;
    private final Consumer<@Nullable IOException> onEnd;

    /** The listener hears, perhaps more than once, of the stream's failure or its closing. */
    public CopyingOutputStream(OutputStream target, BodyCopy copy, Consumer<@Nullable IOException> onEnd) {
        this.target = target;
        this.copy = copy;
        this.onEnd = onEnd;
    }

    @Override
    public void write(int oneByte) throws IOException {
        copy.add(oneByte);
        try {
            target.write(oneByte);
        } catch (IOException e) {
            throw reported(e);
        }
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, source.length);
        // First, since the write that completes a declared length may end the exchange.
        copy.add(source, offset, length);
        try {
            target.write(source, offset, length);
        } catch (IOException e) {
            throw reported(e);
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            target.flush();
        } catch (IOException e) {
            throw reported(e);
        }
    }

    @Override
    public void close() throws IOException {
        copy.finish();
        try {
            target.close();
        } catch (IOException e) {
            throw reported(e);
        }
        onEnd.accept(null);
    }

    private IOException reported(IOException failure) {
        onEnd.accept(failure);
        return failure;
    }
}
