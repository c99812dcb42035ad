package dev.counterfoil.internal.capture.context;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.internal.delivery.EventLoops;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Tells when work may begin: at once or, with durable delivery, when its start record is on the disk. */
public final class StartGate {
    public static final StartGate IMMEDIATE = new StartGate(CompletableFuture.completedFuture(null), Duration.ZERO);

    private final CompletableFuture<@Nullable Void> stored;
    private final Duration timeout;

    StartGate(CompletableFuture<@Nullable Void> stored, Duration timeout) {
        this.stored = stored;
        this.timeout = timeout;
    }

    /** Returns a gate that stays shut for the given reason. */
    public static StartGate refused(String reason) {
        return new StartGate(CompletableFuture.failedFuture(new IllegalStateException(reason)), Duration.ZERO);
    }

    /** Tells whether {@link #await} would block a thread that must not block. */
    public boolean wouldBlockEventLoop() {
        return !stored.isDone() && EventLoops.isCurrentThread();
    }

    /**
     * Waits until the work may begin.
     *
     * @throws AuditUnavailableException if the work must not begin
     */
    public void await() {
        try {
            stored.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AuditUnavailableException("the thread was interrupted");
        } catch (ExecutionException e) {
            throw new AuditUnavailableException(
                    String.valueOf(requireNonNullElse(e.getCause(), e).getMessage()));
        } catch (TimeoutException e) {
            throw tooSlow();
        }
    }

    /** Returns a stage that completes on the executor with null if the work may begin, or else with the refusal. */
    public CompletionStage<@Nullable AuditUnavailableException> later(Executor executor) {
        return stored.orTimeout(timeout.toNanos(), TimeUnit.NANOSECONDS)
                .handleAsync((ignored, failure) -> failure == null ? null : refusal(failure), executor);
    }

    private AuditUnavailableException refusal(Throwable failure) {
        return failure instanceof TimeoutException
                ? tooSlow()
                : new AuditUnavailableException(String.valueOf(failure.getMessage()));
    }

    private AuditUnavailableException tooSlow() {
        return new AuditUnavailableException("storing its start record took longer than " + timeout.toMillis() + " ms");
    }
}
