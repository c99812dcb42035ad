package dev.counterfoil.internal.capture.context;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The period for which a thread works for an operation. Closing it restores what was there before. */
public final class Scope implements AutoCloseable {
    // Emptied by storing null, which pins no class loader and is cheaper than removing.
    private static final ThreadLocal<@Nullable Scope> CURRENT = new ThreadLocal<>();

    private final @Nullable Operation operation;
    private final boolean muted;
    private final @Nullable Scope previous = CURRENT.get();
    private final Thread thread = Thread.currentThread();
    private final @Nullable Mdc mdc;
    private final @Nullable String @Nullable [] mdcBefore;
    private boolean closed;

    private Scope(@Nullable Operation operation, boolean muted) {
        this.operation = operation;
        this.muted = muted || (previous != null && previous.muted);
        Operation before = previous == null ? null : previous.operation;
        Operation either = operation == null ? before : operation;
        this.mdc = either == null || contextOf(operation) == contextOf(before) ? null : either.recorder.mdc;
        this.mdcBefore = mdc == null ? null : mdc.put(contextOf(operation));
    }

    /** Makes the thread work for an operation, or for none, and shows its request in the MDC. */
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

    /** Closes this scope and any left open inside it. Does nothing on another thread, or a second time. */
    @Override
    public void close() {
        while (thread.equals(Thread.currentThread()) && !closed) {
            requireNonNull(CURRENT.get()).leave();
        }
    }

    private void leave() {
        closed = true;
        CURRENT.set(previous);
        if (mdc != null && mdcBefore != null) {
            mdc.restore(mdcBefore);
        }
    }

    private static @Nullable RequestContext contextOf(@Nullable Operation operation) {
        return operation == null ? null : operation.context;
    }
}
