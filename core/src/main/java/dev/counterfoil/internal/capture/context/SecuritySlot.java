package dev.counterfoil.internal.capture.context;

import org.jspecify.annotations.Nullable;

/** Holds an operation's security events until it ends. Thread-safe. */
final class SecuritySlot {
    /**
     * What an operation held at its end.
     *
     * @param refusal a failed access check, which the application may have got over
     */
    record Contents(@Nullable Occurrence event, @Nullable Occurrence refusal) {
        static final Contents NONE = new Contents(null, null);
    }

    private Contents contents = Contents.NONE;
    private boolean closed;

    synchronized boolean isOpen() {
        return !closed;
    }

    synchronized boolean hasRefusal() {
        return contents.refusal() != null;
    }

    /** Takes an event, and returns the one that needs a record of its own: the one before or, once closed, this one. */
    synchronized @Nullable Occurrence put(Occurrence event) {
        if (closed) {
            return event;
        }
        Occurrence displaced = contents.event();
        contents = new Contents(event, contents.refusal());
        return displaced;
    }

    /** Takes a refusal, and returns the one that needs a record of its own, as {@link #put} does. */
    synchronized @Nullable Occurrence putRefusal(Occurrence refusal) {
        if (closed) {
            return refusal;
        }
        Occurrence displaced = contents.refusal();
        contents = new Contents(contents.event(), refusal);
        return displaced;
    }

    synchronized Contents close() {
        closed = true;
        return contents;
    }
}
