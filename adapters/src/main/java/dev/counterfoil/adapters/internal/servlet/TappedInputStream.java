package dev.counterfoil.adapters.internal.servlet;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Passes on the container's stream of a request's body, blocking or not, and copies what is read. */
final class TappedInputStream extends ServletInputStream {
    private final ServletInputStream source;
    private final InputStream tapped;
    private final IncomingExchange exchange;

    TappedInputStream(ServletInputStream source, IncomingExchange exchange) {
        this.source = source;
        this.tapped = exchange.requestBody().wrap(source);
        this.exchange = exchange;
    }

    @Override
    public int read() throws IOException {
        return tapped.read();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        return tapped.read(target, offset, length);
    }

    @Override
    public long skip(long count) throws IOException {
        return tapped.skip(count);
    }

    @Override
    public int available() throws IOException {
        return tapped.available();
    }

    @Override
    public boolean markSupported() {
        return tapped.markSupported();
    }

    @Override
    public void mark(int readLimit) {
        tapped.mark(readLimit);
    }

    @Override
    public void reset() throws IOException {
        tapped.reset();
    }

    @Override
    public void close() throws IOException {
        tapped.close();
    }

    @Override
    public boolean isFinished() {
        return source.isFinished();
    }

    @Override
    public boolean isReady() {
        return source.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
        requireNonNull(listener);
        source.setReadListener(new ReadListener() {
            @Override
            public void onDataAvailable() throws IOException {
                Callbacks.within(exchange, listener::onDataAvailable);
            }

            @Override
            public void onAllDataRead() throws IOException {
                exchange.requestBody().finish();
                Callbacks.within(exchange, listener::onAllDataRead);
            }

            @Override
            public void onError(Throwable thrown) {
                exchange.onFailure(thrown);
                Callbacks.within(exchange, () -> listener.onError(thrown));
            }
        });
    }
}
