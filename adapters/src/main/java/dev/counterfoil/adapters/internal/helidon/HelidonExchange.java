package dev.counterfoil.adapters.internal.helidon;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.ExchangeScope;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import dev.counterfoil.internal.adapter.Trail;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The owner of one exchange in Helidon's web server, which serves each request on one thread until it is answered. */
final class HelidonExchange {
    private final IncomingExchange exchange;
    private final Object request;
    private final Object response;
    private volatile @Nullable BodyTap body;

    private HelidonExchange(IncomingExchange exchange, Object request, Object response) {
        this.exchange = exchange;
        this.request = request;
        this.response = response;
    }

    /** The first filter: it begins the exchange, and ends it if the connection breaks. */
    static void own(Trail trail, Object chain, Object request, Object response) throws Throwable {
        Object prologue = Reflect.get(request, "prologue");
        String query = (String) Reflect.get(Reflect.get(prologue, "query"), "rawValue");
        IncomingExchange exchange = trail.begin(
                (String) Reflect.get(Reflect.get(prologue, "method"), "text"),
                pathOf(request),
                query,
                headersOf(request));
        if (exchange == null) {
            proceed(chain);
            return;
        }
        HelidonExchange owner = new HelidonExchange(exchange, request, response);
        exchange.guard("beginning an exchange", owner::follow);
        ExchangeScope scope = exchange.enter();
        try {
            proceed(chain);
        } catch (Throwable thrown) {
            owner.onThrown(thrown);
            throw thrown;
        } finally {
            scope.close();
        }
    }

    /**
     * The last filter: it taps the response, and holds a durable request that is not for JAX-RS. Any earlier, the tap would
     * make a filter's own reply count as not sent.
     */
    static void beforeRouting(Object chain, Object request, Object response) throws Throwable {
        Object registered = Reflect.get(Reflect.get(request, "context"), "get", HelidonExchange.class);
        if (((Optional<?>) registered).orElse(null) instanceof HelidonExchange owner) {
            Problem refusal = ResourcePaths.mayMatch(pathOf(request)) ? null : owner.exchange.admit();
            if (refusal != null) {
                owner.send(refusal);
                return;
            }
            owner.exchange.guard(
                    "tapping a response",
                    () -> Reflect.call(response, "streamFilter", (UnaryOperator<OutputStream>) owner::tap));
            owner.exchange.guard("following a route", () -> owner.observeRouting(chain));
        }
        proceed(chain);
    }

    private void follow() throws ReflectiveOperationException {
        Reflect.call(Reflect.get(request, "context"), "register", this);
        if (Reflect.get(Reflect.get(request, "remotePeer"), "address") instanceof InetSocketAddress peer) {
            exchange.setPeerAddress(peer.getAddress().getHostAddress());
        }
        Reflect.call(request, "streamFilter", (UnaryOperator<InputStream>) exchange.requestBody()::wrap);
        Reflect.call(
                response, "beforeSend", (Runnable) () -> exchange.guard("adding the request id", this::addRequestId));
        Reflect.call(response, "whenSent", (Runnable) () -> {
            exchange.guard("reading a response", () -> describe(true));
            exchange.end();
        });
    }

    /** Helidon answers a route's exception before any filter sees it. So the task that runs the routes is wrapped. */
    private void observeRouting(Object proceeder) throws IllegalAccessException {
        try {
            Object chain = Reflect.field(proceeder.getClass(), "realChain").get(proceeder);
            Field task = Reflect.field(chain.getClass(), "routingExecutor");
            Callable<?> routing = (Callable<?>) task.get(chain);
            task.set(chain, (Callable<?>) () -> route(routing));
        } catch (NoSuchFieldException outOfReach) {
            // On the module path, the record has the status alone.
        }
    }

    private @Nullable Object route(Callable<?> routing) throws Exception {
        try {
            return routing.call();
        } catch (Throwable thrown) {
            if (!thrown.getClass().getName().equals("io.helidon.http.NotFoundException")) { // No route's own.
                exchange.onFailure(thrown);
            }
            throw thrown;
        }
    }

    private OutputStream tap(OutputStream target) {
        exchange.guard("reading a response", () -> body = exchange.onResponseStart(status(), headersOf(response)));
        BodyTap tap = body;
        return tap == null ? target : exchange.wrapResponse(target, tap);
    }

    private void addRequestId() throws ReflectiveOperationException {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        headersOf(response).forEach((name, value) -> names.add(name));
        if (!names.contains(exchange.requestIdHeader())) {
            Reflect.call(response, "header", exchange.requestIdHeader(), new String[] {exchange.requestId()});
        }
    }

    /** Helidon answers most exceptions itself, after the filters. Those of its connection leave the reply unfinished. */
    private void onThrown(Throwable thrown) {
        exchange.onFailure(thrown);
        String type = thrown.getClass().getSimpleName();
        if (type.equals("ServerConnectionException") || type.equals("CloseConnectionException")) {
            exchange.guard("reading a response", () -> describe(false));
            if (type.equals("ServerConnectionException")) {
                exchange.onWriteFailure();
            }
            exchange.abort();
        } else {
            exchange.endsThrough(this);
        }
    }

    private void describe(boolean whole) throws ReflectiveOperationException {
        ((Optional<?>) Reflect.get(request, "matchingPattern"))
                .map(Object::toString)
                .filter(pattern -> !pattern.matches("/?\\*?")) // These say nothing about a request.
                .ifPresent(exchange::onMapping);
        BodyTap tap = body;
        if (tap != null && whole) {
            exchange.onResponseCommitted(status(), headersOf(response));
            tap.finish();
        } else if (whole) {
            exchange.onResponseStart(status(), headersOf(response)).bypass();
        }
    }

    private void send(Problem problem) throws ReflectiveOperationException {
        Object status = Reflect.classBeside(response, "io.helidon.http.Status")
                .getMethod("create", int.class)
                .invoke(null, problem.status());
        Reflect.call(response, "status", status);
        Reflect.call(response, "header", "Content-Type", new String[] {Problem.MEDIA_TYPE});
        Reflect.call(response, "send", problem.body());
    }

    private int status() throws ReflectiveOperationException {
        return (Integer) Reflect.get(Reflect.get(response, "status"), "code");
    }

    private static void proceed(Object chain) throws Throwable {
        try {
            Reflect.call(chain, "proceed");
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        }
    }

    private static String pathOf(Object request) throws ReflectiveOperationException {
        return (String) Reflect.get(Reflect.get(Reflect.get(request, "prologue"), "uriPath"), "rawPath");
    }

    private static HeaderSource headersOf(Object message) {
        return line -> {
            try {
                for (Object header : (Iterable<?>) Reflect.get(message, "headers")) {
                    String name = (String) Reflect.get(header, "name");
                    ((List<?>) Reflect.get(header, "allValues")).forEach(value -> line.accept(name, (String) value));
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Helidon's headers have changed", e);
            }
        };
    }
}
