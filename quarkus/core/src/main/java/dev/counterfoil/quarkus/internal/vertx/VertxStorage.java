package dev.counterfoil.quarkus.internal.vertx;

import dev.counterfoil.internal.adapter.ExchangeStorage;
import dev.counterfoil.internal.adapter.IncomingExchange;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Keeps the exchange in the request's own Vert.x context, which follows it through every callback and worker. */
@Singleton
public class VertxStorage implements ExchangeStorage {
    private static final String KEY = VertxStorage.class.getName();

    /** Makes an exchange the current one for the rest of the request that this thread works for. */
    public static void hold(IncomingExchange exchange) {
        put(KEY, exchange);
        if (held() != null) {
            exchange.showInMdc(); // Quarkus keeps the MDC in that context too.
        }
    }

    /** Returns the exchange of the request that this thread works for. */
    public static @Nullable IncomingExchange held() {
        return (IncomingExchange) get(KEY);
    }

    /** Keeps a value with the request that this thread works for, if there is one. */
    public static void put(String key, Object value) {
        Context context = requestContext();
        if (context != null) {
            context.putLocal(key, value);
        }
    }

    /** Returns a value of the request that this thread works for. */
    public static @Nullable Object get(String key) {
        Context context = requestContext();
        return context == null ? null : context.getLocal(key);
    }

    /** Returns an executor that comes back to this thread's event loop and request. */
    public static Executor executor() {
        Context context = Vertx.currentContext();
        return context == null ? Runnable::run : task -> context.runOnContext(ignored -> task.run());
    }

    @Override
    public @Nullable IncomingExchange current() {
        return held();
    }

    @Override
    public Optional<Executor> eventLoop() {
        return Vertx.currentContext() == null ? Optional.empty() : Optional.of(executor());
    }

    private static @Nullable Context requestContext() {
        Context context = Vertx.currentContext();
        return context != null && VertxContext.isDuplicatedContext(context) ? context : null;
    }
}
