package dev.counterfoil.adapters.internal.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.adapter.BodyTap;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Passes a response's bytes on to the container's stream, blocking or not, and copies them. */
final class TappedOutputStream extends ServletOutputStream {
    private final ServletOutputStream target;
    private final ServletExchange followed;

    TappedOutputStream(ServletOutputStream target, ServletExchange followed) {
        this.target = target;
        this.followed = followed;
    }

    boolean wraps(ServletOutputStream other) {
        return target == other;
    }

    @Override
    public void write(int oneByte) throws IOException {
        BodyTap body = followed.body();
        if (body != null) {
            body.add(oneByte);
        }
        pass(() -> target.write(oneByte));
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, source.length);
        BodyTap body = followed.body();
        if (body != null) {
            body.add(source, offset, length);
        }
        pass(() -> target.write(source, offset, length));
    }

    /** Left to the container, since some accept characters that the Servlet API's own version refuses. */
    @Override
    public void print(@Nullable String text) throws IOException {
        BodyTap body = followed.body();
        pass(() -> target.print(text));
        if (body != null) {
            byte[] bytes = String.valueOf(text).getBytes(ISO_8859_1);
            body.add(bytes, 0, bytes.length);
        }
    }

    @Override
    public void flush() throws IOException {
        pass(target::flush);
    }

    @Override
    public void close() throws IOException {
        pass(target::close);
    }

    @Override
    public boolean isReady() {
        return target.isReady();
    }

    @Override
    public void setWriteListener(WriteListener listener) {
        requireNonNull(listener);
        target.setWriteListener(new WriteListener() {
            @Override
            public void onWritePossible() throws IOException {
                Callbacks.within(followed.exchange, listener::onWritePossible);
            }

            @Override
            public void onError(Throwable thrown) {
                followed.onWriteFailure();
                Callbacks.within(followed.exchange, () -> listener.onError(thrown));
            }
        });
    }

    private void pass(Callbacks.Callback<IOException> write) throws IOException {
        try {
            write.run();
        } catch (IOException e) {
            followed.onWriteFailure();
            throw e;
        }
    }
}
