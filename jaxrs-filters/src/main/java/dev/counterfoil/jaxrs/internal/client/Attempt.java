package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.adapters.internal.jaxrs.JaxrsMessages;
import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.OutgoingExchange;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.jaxrs.internal.PathTemplates;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One sending of a client's request. An application may send the same invocation again, headers and properties included,
 * so each attempt takes back the header that it added and leaves nothing that the next could mistake for its own.
 */
public final class Attempt {
    /** The request property that holds the caller's operation, if filters may run on another thread. */
    static final String CALLER = Attempt.class.getName() + ".caller";

    private static final String PROPERTY = Attempt.class.getName();
    private static final String INVOKED_METHOD = "org.eclipse.microprofile.rest.client.invokedMethod";
    private static final ClassValue<ConcurrentMap<Method, List<String>>> TEMPLATES = new ClassValue<>() {
        @Override
        protected ConcurrentMap<Method, List<String>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private final OutgoingExchange exchange;

    /** The latest earlier attempt whose reply the application has yet to read. */
    private final @Nullable Attempt unread;

    private volatile boolean addedId;
    private volatile @Nullable Object responseHeaders;

    private Attempt(OutgoingExchange exchange, @Nullable Attempt unread) {
        this.exchange = exchange;
        this.unread = unread;
    }

    /** Begins an attempt, or returns null if the request is not to be recorded. */
    static @Nullable Attempt begin(Trail trail, ClientRequestContext request) {
        Attempt earlier = latest(request::getProperty);
        if (earlier != null) {
            earlier.takeIdBack(request);
            request.removeProperty(PROPERTY);
        }
        Object caller = request.getProperty(CALLER);
        request.removeProperty(CALLER);
        OutgoingExchange exchange =
                trail.send(request.getMethod(), request.getUri(), JaxrsMessages.headers(request.getHeaders()), caller);
        if (exchange == null) {
            return null;
        }
        while (earlier != null && earlier.exchange.hasEnded()) {
            earlier = earlier.unread;
        }
        Attempt attempt = new Attempt(exchange, earlier);
        request.setProperty(PROPERTY, attempt);
        exchange.guard("reading an outgoing request", () -> attempt.describe(request));
        exchange.admit();
        return attempt;
    }

    /** Returns the latest attempt among a request's properties. */
    public static @Nullable Attempt latest(Function<String, @Nullable Object> properties) {
        return properties.apply(PROPERTY) instanceof Attempt attempt ? attempt : null;
    }

    public OutgoingExchange exchange() {
        return exchange;
    }

    boolean awaitsResponse() {
        return responseHeaders == null && !exchange.hasEnded();
    }

    /** Returns the attempt that was answered with these very headers, or else this one. */
    Attempt answeredWith(Object headers) {
        for (Attempt each = this; each != null; each = each.unread) {
            if (each.responseHeaders == headers) {
                return each;
            }
        }
        return this;
    }

    /** Notes a reply's status and headers, and returns the tap for its body. */
    BodyTap onResponse(ClientRequestContext request, ClientResponseContext response) {
        takeIdBack(request);
        responseHeaders = response.getHeaders();
        return exchange.onResponseStart(response.getStatus(), HeaderSource.of(response.getHeaders()));
    }

    void fail(ClientRequestContext request, Throwable thrown) {
        takeIdBack(request);
        exchange.fail(thrown);
    }

    private void describe(ClientRequestContext request) {
        if (request.getProperty(INVOKED_METHOD) instanceof Method method) {
            Class<?> type = method.getDeclaringClass();
            exchange.onMatch(
                    type, method, TEMPLATES.get(type).computeIfAbsent(method, any -> PathTemplates.of(type, method)));
        }
        if (request.hasEntity()) {
            exchange.onRequestEntity(request.getEntity());
        }
        if (!request.getHeaders().containsKey(exchange.requestIdHeader())) {
            request.getHeaders().putSingle(exchange.requestIdHeader(), exchange.requestId());
            addedId = true;
            exchange.onRequestHeaders(JaxrsMessages.headers(request.getHeaders()));
        }
    }

    private void takeIdBack(ClientRequestContext request) {
        if (addedId) {
            addedId = false;
            exchange.guard(
                    "taking the request id back",
                    () -> request.getHeaders().remove(exchange.requestIdHeader(), List.of(exchange.requestId())));
        }
    }
}
