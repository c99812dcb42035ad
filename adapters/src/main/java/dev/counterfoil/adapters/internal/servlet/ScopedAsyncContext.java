package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/** An asynchronous context that hands out the tapped request and response, and runs its tasks as part of the exchange. */
final class ScopedAsyncContext implements AsyncContext {
    private final AsyncContext own;
    private final ServletRequest request;
    private final ServletResponse response;
    private final IncomingExchange exchange;

    ScopedAsyncContext(AsyncContext own, ServletRequest request, ServletResponse response, IncomingExchange exchange) {
        this.own = own;
        this.request = request;
        this.response = response;
        this.exchange = exchange;
    }

    boolean wraps(AsyncContext other) {
        return own == other;
    }

    @Override
    public ServletRequest getRequest() {
        return own.getRequest() == null ? own.getRequest() : request; // The container says when it is too late to ask.
    }

    @Override
    public ServletResponse getResponse() {
        return own.getResponse() == null ? own.getResponse() : response;
    }

    @Override
    public boolean hasOriginalRequestAndResponse() {
        return own.hasOriginalRequestAndResponse();
    }

    @Override
    public void start(Runnable task) {
        own.start(() -> Callbacks.within(exchange, task::run));
    }

    @Override
    public void dispatch() {
        own.dispatch();
    }

    @Override
    public void dispatch(String path) {
        own.dispatch(path);
    }

    @Override
    public void dispatch(ServletContext context, String path) {
        own.dispatch(context, path);
    }

    @Override
    public void complete() {
        own.complete();
    }

    @Override
    public void addListener(AsyncListener listener) {
        own.addListener(new ScopedListener(listener));
    }

    @Override
    public void addListener(AsyncListener listener, ServletRequest suppliedRequest, ServletResponse suppliedResponse) {
        own.addListener(new ScopedListener(listener), suppliedRequest, suppliedResponse);
    }

    @Override
    public <T extends AsyncListener> T createListener(Class<T> type) throws ServletException {
        return own.createListener(type);
    }

    @Override
    public void setTimeout(long timeout) {
        own.setTimeout(timeout);
    }

    @Override
    public long getTimeout() {
        return own.getTimeout();
    }

    /** Gives a listener this context in its events, so that what it writes after a timeout is seen too. */
    private final class ScopedListener implements AsyncListener {
        private final AsyncListener listener;

        ScopedListener(AsyncListener listener) {
            this.listener = listener;
        }

        @Override
        public void onComplete(AsyncEvent event) throws IOException {
            Callbacks.within(exchange, () -> listener.onComplete(scoped(event)));
        }

        @Override
        public void onTimeout(AsyncEvent event) throws IOException {
            Callbacks.within(exchange, () -> listener.onTimeout(scoped(event)));
        }

        @Override
        public void onError(AsyncEvent event) throws IOException {
            Callbacks.within(exchange, () -> listener.onError(scoped(event)));
        }

        @Override
        public void onStartAsync(AsyncEvent event) throws IOException {
            listener.onStartAsync(event);
        }

        private AsyncEvent scoped(AsyncEvent event) {
            return new AsyncEvent(
                    ScopedAsyncContext.this,
                    event.getSuppliedRequest(),
                    event.getSuppliedResponse(),
                    event.getThrowable());
        }
    }
}
