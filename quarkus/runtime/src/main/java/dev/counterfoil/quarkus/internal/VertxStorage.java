package dev.counterfoil.quarkus.internal;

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

    static void hold(IncomingExchange exchange) {
        Context context = requestContext();
        if (context != null) {
            context.putLocal(KEY, exchange);
            exchange.showInMdc(); // Quarkus keeps the MDC in that context too.
        }
    }

    @Override
    public @Nullable IncomingExchange current() {
        Context context = requestContext();
        return context == null ? null : context.getLocal(KEY);
    }

    @Override
    public Optional<Executor> eventLoop() {
        return Optional.ofNullable(Vertx.currentContext())
                .map(context -> task -> context.runOnContext(ignored -> task.run()));
    }

    private static @Nullable Context requestContext() {
        Context context = Vertx.currentContext();
        return context != null && VertxContext.isDuplicatedContext(context) ? context : null;
    }
}
