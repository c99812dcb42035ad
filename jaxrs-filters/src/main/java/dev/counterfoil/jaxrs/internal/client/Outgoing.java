package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.capture.BodyCopy;
import dev.counterfoil.internal.capture.ClientExchange;
import dev.counterfoil.internal.capture.CopyingInputStream;
import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.internal.capture.Operation;
import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.capture.Scope;
import dev.counterfoil.internal.capture.SecretRoutes;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.jaxrs.internal.Endpoints;
import dev.counterfoil.jaxrs.internal.Templates;
import dev.counterfoil.jaxrs.internal.Trail;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** What every runtime does at the start of an outgoing request, and when its reply arrives. */
public final class Outgoing {
    /** The request property that holds the exchange. */
    public static final String EXCHANGE = Outgoing.class.getName();
    /** The request property that holds the caller's operation, if filters may run on another thread. */
    static final String PARENT = EXCHANGE + ".parent";

    private static final String INVOKED_METHOD = "org.eclipse.microprofile.rest.client.invokedMethod";

    private final Trail trail;
    private final ConcurrentMap<Method, String> routes = new ConcurrentHashMap<>();
    private volatile @Nullable Endpoints endpoints;

    Outgoing(Trail trail) {
        this.trail = trail;
    }

    @Nullable
    ClientExchange begin(ClientRequestContext request) {
        Operation known = request.getProperty(PARENT) instanceof Operation caller ? caller : Scope.current();
        // Muted first: a sink may send while Counterfoil starts, and asking for it would start it again.
        Recorder recorder = Scope.isMuted() ? null : trail.recorderWithin(known).orElse(null);
        if (recorder == null || request.getProperty(EXCHANGE) != null) {
            return null;
        }
        try {
            RequestHead line =
                    RequestHead.to(request.getMethod(), request.getUri(), Headers.of(request.getStringHeaders()));
            ClientExchange exchange = recorder.send(line, known == null ? recorder.current() : known);
            if (exchange != null) {
                describe(exchange, request);
                if (!request.getHeaders().containsKey(Exchange.REQUEST_ID)) {
                    request.getHeaders().putSingle(Exchange.REQUEST_ID, exchange.requestId());
                    line.headers().add(Exchange.REQUEST_ID, exchange.requestId());
                }
                request.setProperty(EXCHANGE, exchange);
                exchange.admit();
            }
            return exchange;
        } catch (RuntimeException e) {
            recorder.lost("beginning an outgoing request", e);
            return null;
        }
    }

    /** Notes a reply's status and headers, and returns the copy for its body. */
    static BodyCopy replied(ClientExchange exchange, ClientResponseContext response) {
        Headers headers = Headers.of(response.getHeaders());
        BodyCopy body = exchange.replying(response.getStatus(), headers, false);
        body.expect(headers.contentLength());
        if (headers.contentLength() == 0 || !exchange.allowsBody(response.getStatus())) {
            body.finish();
            exchange.end();
        }
        return body;
    }

    /** Copies the reply as the caller reads it. The exchange ends when the caller is done, or never begins. */
    static void tee(ClientExchange exchange, BodyCopy body, ClientResponseContext response) {
        InputStream tee = new CopyingInputStream(response.getEntityStream(), body, failure -> {
            if (failure == null) {
                exchange.streamEnded();
            } else {
                exchange.failed(failure);
                exchange.end();
            }
        });
        exchange.endsThrough(tee);
        response.setEntityStream(tee);
    }

    private void describe(ClientExchange exchange, ClientRequestContext request) {
        Endpoints known = endpoints;
        if (known == null || known.recorder() != exchange.recorder()) {
            known = new Endpoints(exchange.recorder(), OperationKind.CLIENT);
            endpoints = known;
        }
        if (request.getProperty(INVOKED_METHOD) instanceof Method method) {
            Class<?> type = method.getDeclaringClass();
            String route = routes.computeIfAbsent(method, any -> Templates.route(type, method));
            exchange.matched(
                    known.of(type, method),
                    SecretRoutes.complete(route, request.getUri().getRawPath()));
        }
        if (request.hasEntity()) {
            exchange.sending(request.getEntity());
        }
    }
}
