package dev.counterfoil.internal.capture;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stretch of time for which a thread works for an operation. Closing it restores what was there before. */
public final class Scope implements AutoCloseable {
    // Emptied by storing null, which pins no class loader and is cheaper than removing.
    private static final ThreadLocal<@Nullable Scope> CURRENT = new ThreadLocal<>();

    private final @Nullable Operation operation;
    private final boolean muted;
    private final @Nullable Scope previous = CURRENT.get();
    private final Thread thread = Thread.currentThread();
    private final List<Hooks.LogContext> logs;
    private final @Nullable String @Nullable [] loggedBefore;
    private boolean closed;

    private Scope(@Nullable Operation operation, boolean muted) {
        this.operation = operation;
        this.muted = muted || (previous != null && previous.muted);
        Operation before = previous == null ? null : previous.operation;
        Operation either = operation == null ? before : operation;
        String requestId = requestIdOf(operation);
        this.logs = either == null || Objects.equals(requestId, requestIdOf(before))
                ? List.of()
                : either.recorder.hooks.logContexts();
        this.loggedBefore = logs.isEmpty() ? null : new String[logs.size()];
        for (int i = 0; loggedBefore != null && i < logs.size(); i++) {
            loggedBefore[i] = logs.get(i).swap(requestId);
        }
    }

    /** Makes the thread work for an operation, or for none, and puts its request id into the logs' context. */
    public static Scope enter(@Nullable Operation operation) {
        Scope scope = new Scope(operation, false);
        CURRENT.set(scope);
        return scope;
    }

    /** Stops recording on this thread, so that code which Counterfoil itself calls cannot cause records without end. */
    public static Scope mute() {
        Scope scope = new Scope(current(), true);
        CURRENT.set(scope);
        return scope;
    }

    /** Returns the operation that this thread has entered. */
    public static @Nullable Operation current() {
        Scope scope = CURRENT.get();
        return scope == null ? null : scope.operation;
    }

    public static boolean isMuted() {
        Scope scope = CURRENT.get();
        return scope != null && scope.muted;
    }

    /** Tells whether this thread entered the scope, and so can close it. */
    private boolean isOnCurrentThread() {
        return thread.equals(Thread.currentThread());
    }

    /** Closes this scope and any left open inside it. Does nothing on another thread, or a second time. */
    @Override
    public void close() {
        while (isOnCurrentThread() && !closed) {
            requireNonNull(CURRENT.get()).leave();
        }
    }

    private void leave() {
        closed = true;
        CURRENT.set(previous);
        // Backwards, since one library's context may be another's under a second name.
        for (int i = logs.size() - 1; loggedBefore != null && i >= 0; i--) {
            logs.get(i).swap(loggedBefore[i]);
        }
    }

    private static @Nullable String requestIdOf(@Nullable Operation operation) {
        return operation == null ? null : operation.story.requestId;
    }
}
