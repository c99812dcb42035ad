package dev.counterfoil.conformance.servlets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.conformance.Ledger;
import jakarta.inject.Inject;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Every way in which a servlet can answer later. */
@WebServlet(urlPatterns = "/async/*", asyncSupported = true)
@SuppressWarnings("NullAway.Init") // Injected.
public class AsyncServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Ledger ledger;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType("text/plain");
        if (request.getDispatcherType() == DispatcherType.ASYNC) {
            response.getWriter().print(ledger.inner("dispatched"));
            return;
        }
        String way = request.getPathInfo();
        AsyncContext async = request.startAsync();
        switch (way) {
            case "/dispatch" -> async.dispatch();
            case "/timeout" -> {
                async.addListener(new OnTimeout());
                async.setTimeout(1);
            }
            case "/listen" -> request.getInputStream().setReadListener(new Counter(request.getInputStream(), async));
            default -> async.start(() -> answer(async, HttpServletResponse.SC_ACCEPTED, ledger.inner("started")));
        }
    }

    private static void answer(AsyncContext async, int status, String text) {
        try {
            HttpServletResponse response = (HttpServletResponse) async.getResponse();
            response.setStatus(status);
            response.setContentLength(text.length());
            response.getOutputStream().write(text.getBytes(UTF_8));
            async.complete();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class OnTimeout implements AsyncListener {
        @Override
        public void onTimeout(AsyncEvent event) {
            answer(event.getAsyncContext(), HttpServletResponse.SC_GATEWAY_TIMEOUT, "too late");
        }

        @Override
        public void onComplete(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }

    /** Reads without blocking. */
    private static final class Counter implements ReadListener {
        private final ServletInputStream body;
        private final AsyncContext async;
        private int count;

        Counter(ServletInputStream body, AsyncContext async) {
            this.body = body;
            this.async = async;
        }

        @Override
        public void onDataAvailable() throws IOException {
            byte[] buffer = new byte[1024];
            for (int read = 0; read >= 0 && body.isReady(); count += Math.max(0, read)) {
                read = body.read(buffer);
            }
        }

        @Override
        public void onAllDataRead() {
            answer(async, HttpServletResponse.SC_OK, "read " + count);
        }

        @Override
        public void onError(Throwable thrown) {
            async.complete();
        }
    }
}
