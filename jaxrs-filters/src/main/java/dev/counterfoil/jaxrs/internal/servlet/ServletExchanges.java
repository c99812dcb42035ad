package dev.counterfoil.jaxrs.internal.servlet;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.jaxrs.internal.Handover;
import dev.counterfoil.jaxrs.internal.Trail;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;

/** Begins every exchange of a web application, and has the last word on those that JAX-RS does not suspend. */
final class ServletExchanges implements ServletRequestListener, ServletContextListener {
    private final Trail trail = Trail.found();

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        Recorder recorder = trail.recorder().orElse(null);
        if (recorder == null || !(event.getServletRequest() instanceof HttpServletRequest request)) {
            return;
        }
        try {
            boolean wanted =
                    request.getAttribute(Handover.ATTRIBUTE) == null && !recorder.excludes(request.getRequestURI());
            HttpServletResponse response = wanted ? PayaraResponses.of(request) : null;
            if (response != null) {
                ServerExchange exchange = recorder.serve(new RequestHead(
                        request.getMethod(),
                        request.getRequestURI(),
                        request.getQueryString(),
                        headersOf(request),
                        null));
                exchange.cameFrom(request.getRemoteAddr());
                request.setAttribute(Handover.ATTRIBUTE, new Handover(exchange));
                response.setHeader(Exchange.REQUEST_ID, exchange.requestId());
            }
        } catch (RuntimeException e) {
            recorder.lost("beginning an exchange", e);
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        if (event.getServletRequest() instanceof HttpServletRequest request
                && request.getAttribute(Handover.ATTRIBUTE) instanceof Handover handover
                && (handover.claim() || handover.wasGivenBack())) {
            ServerExchange exchange = handover.exchange();
            try {
                exchange.identify(request::getUserPrincipal);
                HttpServletResponse response = requireNonNull(PayaraResponses.of(request));
                if (handover.wasGivenBack() && exchange.status() == response.getStatus()) {
                    exchange.end(); // The reply is the one that JAX-RS wrote.
                } else if (request.isAsyncStarted()) {
                    AsyncListener ender = new Completion(exchange, response);
                    exchange.endsThrough(ender);
                    request.getAsyncContext().addListener(ender);
                } else {
                    end(exchange, response);
                }
            } catch (RuntimeException e) {
                exchange.recorder().contained("reading a response", e);
                exchange.end();
            }
        }
    }

    /** By now the application's resources are bound, and a bad setting still stops its deployment. */
    @Override
    public void contextInitialized(ServletContextEvent event) {
        trail.recorder();
    }

    @Override
    public void contextDestroyed(ServletContextEvent event) {
        trail.release();
    }

    private static void end(ServerExchange exchange, HttpServletResponse response) {
        Headers headers = new Headers();
        for (String name : new LinkedHashSet<>(response.getHeaderNames())) {
            response.getHeaders(name).forEach(value -> headers.add(name, value));
        }
        if (headers.first("content-type") == null && response.getContentType() != null) {
            headers.add("content-type", response.getContentType());
        }
        exchange.replying(response.getStatus(), headers, false).bypass();
        exchange.end();
    }

    private static Headers headersOf(HttpServletRequest request) {
        Headers headers = new Headers();
        for (String name : Collections.list(request.getHeaderNames())) {
            if (headers.first(name) == null) {
                request.getHeaders(name).asIterator().forEachRemaining(value -> headers.add(name, value));
            }
        }
        return headers;
    }

    private record Completion(ServerExchange exchange, HttpServletResponse response) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            end(exchange, response);
        }

        @Override
        public void onError(AsyncEvent event) {
            Optional.ofNullable(event.getThrowable()).ifPresent(exchange::failed);
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {
            event.getAsyncContext().addListener(this);
        }
    }
}
