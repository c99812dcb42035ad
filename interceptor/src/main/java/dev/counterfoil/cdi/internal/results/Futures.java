package dev.counterfoil.cdi.internal.results;

import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.record.Interruption;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows a {@link CompletionStage} or a {@link Future}.
 *
 * <p>A {@link CompletableFuture} runs its newest continuation first, so the caller's would see the result, and could
 * change or delay it, before the record does. The caller of a pending one therefore gets a relay: a future of the same
 * class that completes, with the same value or exception, right after the record has been taken.
 */
@SuppressWarnings("FutureReturnValueIgnored") // The stages that callbacks return are not the caller's.
final class Futures {
    private static final Class<?> MINIMAL_STAGE =
            CompletableFuture.completedStage("").getClass();

    private Futures() {}

    /**
     * Ends the call when the stage completes, and returns what the caller gets.
     *
     * @param replaceable whether the method's declaration promises no more than a {@code CompletableFuture}
     */
    static <T> Object follow(CompletionStage<T> stage, boolean replaceable, Call call) {
        BiConsumer<@Nullable T, @Nullable Throwable> ender = (value, failure) -> end(call, value, failure);
        call.endsThrough(ender);
        try {
            if (stage.getClass() == MINIMAL_STAGE) {
                // Nobody can complete or cancel it, so a derived stage is relay enough.
                CompletionStage<T> derived = stage.whenComplete(ender);
                return call.hasEnded() ? stage : derived;
            }
            if (replaceable && stage instanceof CompletableFuture<T> source && canRelay(source)) {
                return relay(source, ender);
            }
            whenDone(stage, ender);
        } catch (Throwable unobservable) {
            call.giveUp(Interruption.UNOBSERVED);
        }
        return stage;
    }

    /** Ends the call at once, with the outcome if the future has one already and asking can do no harm. */
    static void inspect(Future<?> future, Call call) {
        Class<?> type = future.getClass();
        try {
            // An AsyncResult only carries a value to the EJB container, and refuses isDone.
            if (type.getName().equals("jakarta.ejb.AsyncResult")
                    || (type.getClassLoader() == null && future.isDone())) {
                call.returned(future.get());
            }
        } catch (ExecutionException | CancellationException failure) {
            end(
                    call,
                    null,
                    failure instanceof ExecutionException && failure.getCause() != null ? failure.getCause() : failure);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (Throwable unreadable) {
            // Wrapping a failure calls its toString(), which is the application's code.
        }
        call.giveUp(Interruption.UNOBSERVED); // Does nothing to a call that has ended.
    }

    /** A managed executor's subclass makes more of its own kind, with their context. Some refuse to be completed. */
    private static boolean canRelay(CompletableFuture<?> source) {
        try {
            if (source.isDone()) {
                return false;
            }
            CompletableFuture<@Nullable Object> trial = source.newIncompleteFuture();
            return trial.getClass() == source.getClass() && trial.complete(null);
        } catch (RuntimeException minimal) {
            return false;
        }
    }

    private static <T> CompletableFuture<T> relay(
            CompletableFuture<T> source, BiConsumer<@Nullable T, @Nullable Throwable> ender) {
        CompletableFuture<T> relay = source.newIncompleteFuture();
        // What the caller does to its future, such as cancelling it, must reach the method's.
        whenDone(relay, (value, failure) -> {
            if (failure instanceof CancellationException && !source.isDone()) {
                source.cancel(false);
            } else {
                complete(source, value, failure);
            }
        });
        whenDone(source, (value, failure) -> {
            try {
                ender.accept(value, failure);
            } finally {
                complete(relay, value, failure);
            }
        });
        return relay;
    }

    /** Unlike {@code whenComplete}, it wraps no failure, and so never calls the application's {@code toString()}. */
    private static <T> void whenDone(CompletionStage<T> stage, BiConsumer<@Nullable T, @Nullable Throwable> action) {
        stage.handle((value, failure) -> {
            action.accept(value, failure);
            return null;
        });
    }

    private static <T> void complete(CompletableFuture<T> future, @Nullable T value, @Nullable Throwable failure) {
        if (future.isDone()) {
            return;
        }
        if (failure == null) {
            future.complete(value);
        } else {
            future.completeExceptionally(failure);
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
