package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.capture.Hooks;
import dev.counterfoil.internal.capture.Operation;
import dev.counterfoil.internal.capture.ServerExchange;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Keeps the exchange in the request's own Vert.x context, which follows it through every callback and worker. */
@Singleton
public class VertxAmbient implements Hooks.Ambient {
    private static final String KEY = VertxAmbient.class.getName();

    static void hold(ServerExchange exchange) {
        Context context = requestContext();
        if (context != null) {
            context.putLocal(KEY, exchange);
            MDC.put(Hooks.LogContext.KEY, exchange.requestId()); // Quarkus keeps the MDC in that context too.
        }
    }

    @Override
    public @Nullable Operation current() {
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
