package dev.counterfoil.internal.adapter;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.internal.capture.context.StartGate;
import dev.counterfoil.internal.capture.http.ServerExchange;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes an incoming exchange through its {@link StartGate}, and turns a refusal into the reply to send. */
final class StartGates {
    private static final CompletableFuture<@Nullable Problem> ADMITTED = CompletableFuture.completedFuture(null);

    private StartGates() {}

    static @Nullable Problem pass(ServerExchange exchange) {
        return await(exchange, gateOf(exchange));
    }

    static CompletableFuture<@Nullable Problem> pass(ServerExchange exchange, Supplier<Executor> eventLoop) {
        StartGate gate = gateOf(exchange);
        if (gate.wouldBlockEventLoop()) {
            return gate.later(eventLoop.get())
                    .<@Nullable Problem>thenApply(refusal -> refusal == null ? null : refuse(exchange, refusal))
                    .toCompletableFuture();
        }
        Problem refusal = await(exchange, gate);
        return refusal == null ? ADMITTED : CompletableFuture.completedFuture(refusal);
    }

    private static StartGate gateOf(ServerExchange exchange) {
        try {
            return exchange.admit();
        } catch (Throwable e) {
            exchange.recorder().lost("writing a start record", e);
            return exchange.isDurable() ? StartGate.refused("its start record could not be made") : StartGate.IMMEDIATE;
        }
    }

    private static @Nullable Problem await(ServerExchange exchange, StartGate gate) {
        if (gate.wouldBlockEventLoop()) {
            return refuse(
                    exchange, new AuditUnavailableException("an event loop cannot wait for the disk on this runtime"));
        }
        try {
            gate.await();
            return null;
        } catch (AuditUnavailableException refusal) {
            return refuse(exchange, refusal);
        }
    }

    private static Problem refuse(ServerExchange exchange, AuditUnavailableException refusal) {
        exchange.onFailure(refusal);
        return Problem.unavailable(exchange.requestId());
    }
}
