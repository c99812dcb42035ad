package dev.counterfoil.cdi.internal;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.record.Interruption;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Ordinary results, and any that turns out to be a {@link CompletionStage}. */
record PlainReturns(boolean canDefer) implements Returns {

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The caller must get the method's own stage, not a derived one.
    public @Nullable Object follow(@Nullable Object result, Call call) {
        if (result instanceof CompletionStage<?> stage) {
            BiConsumer<@Nullable Object, @Nullable Throwable> ender = (value, failure) -> end(call, value, failure);
            call.endsThrough(ender);
            stage.whenComplete(ender);
        } else {
            call.returned(result);
        }
        return result;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // It is the interceptor's result.
    public Object defer(CompletionStage<?> gate, Callable<@Nullable Object> method) {
        return gate.thenCompose(open -> invoke(method)).toCompletableFuture();
    }

    private static CompletionStage<?> invoke(Callable<@Nullable Object> method) {
        try {
            return (CompletionStage<?>) requireNonNull(method.call());
        } catch (Exception e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private static void end(Call call, @Nullable Object value, @Nullable Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof CancellationException) {
            call.giveUp(Interruption.CANCELLED);
        } else if (cause != null) {
            call.threw(cause);
        } else {
            call.returned(value);
        }
    }
}
