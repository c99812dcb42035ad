package dev.counterfoil.adapters.internal.servlet;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The owner of one exchange in a servlet container. It reads the status and headers from the container's own response. */
final class ServletExchange implements AsyncListener {
    private static final String ATTRIBUTE = ServletExchange.class.getName();

    final IncomingExchange exchange;
    final ServletContainer container;
    final ServletLogins logins;

    private final HttpServletRequest request;
    private volatile @Nullable HttpServletResponse response;
    private volatile @Nullable BodyTap body;
    /** The status that was sent before a failure or a timeout, or 0. Tomcat's error page changes the response's own even then. */
    private volatile int sentStatus;

    private volatile boolean facesAjax;
    private volatile boolean filtered;
    private volatile boolean errorPage;
    private volatile boolean async;
    private volatile boolean ended;

    private ServletExchange(IncomingExchange exchange, HttpServletRequest request, ServletContainer container) {
        this.exchange = exchange;
        this.request = request;
        this.container = container;
        this.logins = new ServletLogins(exchange, request, container);
    }

    static void follow(IncomingExchange exchange, HttpServletRequest request, ServletContainer container) {
        ServletExchange followed = new ServletExchange(exchange, request, container);
        request.setAttribute(ATTRIBUTE, followed);
        request.setAttribute(IncomingExchange.ATTRIBUTE, exchange);
        exchange.guard("reaching the container's response", () -> {
            exchange.setPeerAddress(request.getRemoteAddr());
            followed.response = container.responseTo(request);
            followed.addRequestId();
        });
    }

    static @Nullable ServletExchange of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof ServletExchange followed ? followed : null;
    }

    @SuppressWarnings("ReferenceEquality") // The very object.
    boolean isOf(ServletRequest other) {
        return request == other;
    }

    /** Notes that the container has dispatched the request to the application's filters. */
    void onDispatch(DispatcherType type, HttpServletResponse given) {
        if (response == null) {
            response = given;
        }
        filtered = true;
        facesAjax = FacesErrors.isAjax(request);
        logins.beforeApplication();
        if (type == DispatcherType.ERROR) {
            exchange.onErrorPage();
            errorPage = false;
            onReset();
        }
        addRequestId();
    }

    /** Returns the tap for the response's body, which the first write begins, or null if the container drops writes. */
    @Nullable
    BodyTap body() {
        BodyTap tap = body;
        HttpServletResponse known = response;
        if (tap == null && known != null && !errorPage && !ended) {
            tap = exchange.onResponseStart(known.getStatus(), headersOf(known));
            body = tap;
            if (facesAjax) {
                exchange.guard("reading the error of a Faces request", this::reportFacesError);
            }
        }
        return tap;
    }

    /** Notes that the container discards what was written, unless some of it has been sent. */
    void onReset() {
        HttpServletResponse known = response;
        if (known != null && !known.isCommitted()) {
            body = null;
        }
    }

    /** Notes that the container is about to answer with a page of its own, unless the application has one. */
    void onError() {
        HttpServletResponse known = response;
        if (known != null && !known.isCommitted()) {
            body = null;
            errorPage = true;
            exchange.guard(
                    "adding the request id to an error page",
                    () -> container.keepOnErrorPage(known, exchange.requestIdHeader(), exchange.requestId()));
        }
    }

    /** Notes an exception that the application has left to the container. */
    void onUnhandled(Throwable thrown) {
        // Frameworks wrap what a servlet may not throw.
        Throwable wrapped = thrown.getClass() == ServletException.class ? thrown.getCause() : null;
        exchange.onFailure(requireNonNullElse(wrapped, thrown));
        keepSentStatus();
        onError();
    }

    private void keepSentStatus() {
        HttpServletResponse known = response;
        if (known != null && known.isCommitted() && body != null && sentStatus == 0) {
            sentStatus = known.getStatus();
        }
    }

    void onWriteFailure() {
        exchange.guard("reading a response", () -> body()); // A stream ends here, and needs its status.
        exchange.onWriteFailure();
    }

    void addRequestId() {
        HttpServletResponse known = response;
        if (known != null && !known.containsHeader(exchange.requestIdHeader())) {
            known.setHeader(exchange.requestIdHeader(), exchange.requestId());
        }
    }

    /** Leaves the end to the completion of asynchronous work. */
    void onAsyncStart(AsyncContext context) {
        if (!async) {
            exchange.guard("following asynchronous work", () -> {
                context.addListener(this);
                exchange.endsThrough(this);
                async = true;
            });
        }
    }

    void endUnlessAsync() {
        if (!async && !ended && request.isAsyncStarted()) { // Started on the container's own request.
            onAsyncStart(request.getAsyncContext());
        }
        if (!async) {
            end();
        }
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
        event.getAsyncContext().addListener(this);
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        keepSentStatus();
    }

    @Override
    public void onError(AsyncEvent event) {
        Throwable thrown = event.getThrowable();
        if (thrown instanceof IOException && !exchange.hasFailed()) { // Else it is the application's own.
            onWriteFailure();
        } else if (thrown != null) {
            exchange.onFailure(thrown);
        }
    }

    @Override
    public void onComplete(AsyncEvent event) {
        end();
    }

    private void reportFacesError() throws ReflectiveOperationException {
        Throwable thrown = FacesErrors.beingAnswered(request);
        if (thrown != null) {
            exchange.onFailure(thrown);
        }
    }

    private void end() {
        if (!ended) {
            exchange.guard("reading a response", this::describe);
            HttpServletResponse known = response;
            if (known != null) {
                exchange.guard("following a login", () -> logins.atEnd(known, filtered));
            }
            ended = true;
            exchange.endUnlessCutByExit();
        }
    }

    private void describe() {
        exchange.identify(request::getUserPrincipal);
        HttpServletResponse known = response;
        if (known == null) {
            return;
        }
        addRequestId();
        BodyTap written = body;
        if (written != null) {
            exchange.onResponseCommitted(sentStatus == 0 ? known.getStatus() : sentStatus, headersOf(known));
            if (!exchange.hasWriteFailed()) {
                written.finish();
            }
        } else if (errorPage || !filtered) {
            exchange.onResponseStart(known.getStatus(), headersOf(known)).bypass();
        } else {
            exchange.onResponseStart(known.getStatus(), headersOf(known));
        }
    }

    private static HeaderSource headersOf(HttpServletResponse response) {
        return line -> {
            Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            for (String name : response.getHeaderNames()) {
                if (seen.add(name)) {
                    response.getHeaders(name).forEach(value -> line.accept(name, value));
                }
            }
            String type = response.getContentType();
            if (type != null && !seen.contains("content-type")) {
                line.accept("content-type", type);
            }
        };
    }
}
