package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A response whose body is copied as it is written. Nothing is buffered, so it travels exactly as it would have. */
final class TappedResponse extends HttpServletResponseWrapper {
    private final ServletExchange followed;
    private @Nullable TappedOutputStream stream;
    private @Nullable TappedWriter writer;
    private boolean mayHaveForwarded;

    TappedResponse(HttpServletResponse response, ServletExchange followed) {
        super(response);
        this.followed = followed;
    }

    static boolean isIn(ServletResponse response) {
        return response instanceof TappedResponse
                || (response instanceof ServletResponseWrapper wrapper && wrapper.isWrapperFor(TappedResponse.class));
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream target = super.getOutputStream(); // Each time, since the container may refuse.
        if (mayHaveForwarded && isCalledOnlyForBeingAWrapper()) {
            target.close(); // As the container would have done, without the flush that it now puts first.
            return target;
        }
        if (stream == null || !stream.wraps(target)) {
            stream = new TappedOutputStream(target, followed);
        }
        return stream;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        PrintWriter target = super.getWriter();
        if (mayHaveForwarded && isCalledOnlyForBeingAWrapper()) {
            target.close();
            return new PrintWriter(Writer.nullWriter());
        }
        if (writer == null || !writer.wraps(target)) {
            writer = new TappedWriter(target, followed, new TextCopy(followed::body, getCharacterEncoding()));
        }
        return writer;
    }

    @Override
    public void flushBuffer() throws IOException {
        if (!isCalledOnlyForBeingAWrapper()) {
            try {
                super.flushBuffer();
            } catch (IOException e) {
                followed.onWriteFailure();
                throw e;
            }
        }
    }

    @Override
    public void reset() {
        super.reset();
        writer = null; // The next may have another encoding.
        followed.onReset();
        followed.addRequestId();
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        mayHaveForwarded = true; // A forward begins so.
        followed.onReset();
    }

    @Override
    public void sendError(int status) throws IOException {
        followed.onError();
        super.sendError(status);
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        followed.onError();
        super.sendError(status, message);
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        followed.onReset();
        super.sendRedirect(location);
    }

    /** An id that the application sets takes the place of Counterfoil's. */
    @Override
    public void addHeader(String name, String value) {
        IncomingExchange exchange = followed.exchange;
        if (exchange.requestIdHeader().equalsIgnoreCase(name)
                && exchange.requestId().equals(getHeader(name))) {
            super.setHeader(name, value);
        } else {
            super.addHeader(name, value);
        }
    }

    /** Looks past this method and its caller. If the application has a wrapper too, that stands in between. */
    private boolean isCalledOnlyForBeingAWrapper() {
        String flusher = followed.container.flusherOfWrappers().orElse(null);
        return flusher != null
                && StackWalker.getInstance()
                        .walk(frames -> frames.skip(2)
                                .limit(1)
                                .anyMatch(frame -> frame.getClassName().equals(flusher)));
    }
}
