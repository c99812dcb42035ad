package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.TransactionEnd;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds the drafts of work done in a transaction until that transaction ends. */
public final class TransactionBuffer {
    private final long maxBytes;
    private final AtomicLong heldBytes = new AtomicLong();
    private final Set<Consumer<TransactionEnd>> holding = ConcurrentHashMap.newKeySet();

    TransactionBuffer(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    Slot expect(RequestContext context) {
        return new Slot(context);
    }

    /** Takes room for drafts that the caller holds itself, and tells whether there was enough. */
    public boolean reserve(long bytes) {
        boolean fits = heldBytes.addAndGet(bytes) <= maxBytes;
        if (!fits) {
            release(bytes);
        }
        return fits;
    }

    public void release(long bytes) {
        heldBytes.addAndGet(-bytes);
    }

    /** Tells a holder of drafts that their transaction's end is unknown, if Counterfoil stops first. */
    public void watch(Consumer<TransactionEnd> holder) {
        holding.add(holder);
    }

    public void unwatch(Consumer<TransactionEnd> holder) {
        holding.remove(holder);
    }

    void releaseAll() {
        holding.forEach(holder -> holder.accept(TransactionEnd.UNKNOWN));
    }

    /** Joins one draft with its transaction's end, whichever comes first. */
    public final class Slot implements Consumer<TransactionEnd> {
        private final RequestContext context;
        private @Nullable TransactionEnd end;
        private @Nullable Draft draft;
        private Runnable then = () -> {};

        private Slot(RequestContext context) {
            this.context = context;
        }

        /** Emits the draft when the end is known, or at once as unknown if too much is held; then runs the rest. */
        public void hold(Draft finished, Runnable afterwards) {
            TransactionEnd known;
            synchronized (this) {
                draft = finished;
                then = afterwards;
                holding.add(this);
                known = heldBytes.addAndGet(finished.weight()) > maxBytes && end == null ? TransactionEnd.UNKNOWN : end;
            }
            if (known != null) {
                accept(known);
            }
        }

        @Override
        public void accept(TransactionEnd heard) {
            Draft ready;
            Runnable afterwards;
            synchronized (this) {
                end = heard;
                ready = draft;
                afterwards = then;
                draft = null;
            }
            if (ready != null) {
                holding.remove(this);
                heldBytes.addAndGet(-ready.weight());
                context.emit(ready.in(heard));
                afterwards.run();
            }
        }
    }
}
