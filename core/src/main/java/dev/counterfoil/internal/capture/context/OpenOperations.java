package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.record.Interruption;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.LongAdder;

/** The operations that outlive the thread which began them, so that none of them goes without an end record. */
final class OpenOperations {
    private static final int MAX_WATCHED = 100_000;

    private final ConcurrentMap<Operation, WeakReference<Object>> watched = new ConcurrentHashMap<>();

    private final LongAdder running = new LongAdder();

    void begun() {
        running.increment();
    }

    void ended() {
        running.decrement();
    }

    /** Returns how many operations are running on threads of their own. */
    long running() {
        return Math.max(0, running.sum() - watched.size());
    }

    /** Watches an operation that only the given object can end, and tells whether there was room for it. */
    boolean add(Operation operation, Object ender) {
        if (watched.size() >= MAX_WATCHED) {
            return false;
        }
        watched.put(operation, new WeakReference<>(ender));
        return true;
    }

    void remove(Operation operation) {
        watched.remove(operation);
    }

    /** Ends those that nothing can end any more, or that are not worth waiting for. */
    void sweep() {
        watched.forEach((operation, ender) -> {
            if (ender.refersTo(null) || operation.isOverdue()) {
                operation.giveUp(Interruption.UNOBSERVED);
            }
        });
    }

    /** Ends those that are watched, and returns how many others are still running on their own threads. */
    long endAll() {
        watched.keySet().forEach(operation -> operation.giveUp(Interruption.SHUTDOWN));
        return running.sum();
    }
}
