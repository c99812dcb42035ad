package dev.counterfoil.internal.capture;

import dev.counterfoil.internal.record.Interruption;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** The operations that outlive the thread which began them, so that none of them goes without an end record. */
final class Unfinished {
    private static final int MAX_WATCHED = 100_000;

    private final ConcurrentMap<Operation, WeakReference<Object>> watched = new ConcurrentHashMap<>();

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

    void endAll() {
        watched.keySet().forEach(operation -> operation.giveUp(Interruption.SHUTDOWN));
    }
}
