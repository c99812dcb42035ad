package dev.counterfoil.internal.capture.change;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.TransactionBuffer;
import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.TransactionEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The change records of one database transaction. Only {@link #beforeCommit} throws. Thread-safe, since a transaction
 * that times out is ended by another thread.
 *
 * <p>The records wait here for the transaction's end, and are then written with its outcome. With durable delivery, a
 * start record of each is stored before the commit. A transaction that outgrows the {@link TransactionBuffer} writes its
 * records as they come, and leaves the outcome to one {@link OutcomeRecord}.
 */
public final class ChangeTransaction {

    /** Beyond this many records a transaction is batch work, which had better wait for the sinks than outrun them. */
    private static final int BATCH = 1000;

    private final Recorder recorder;
    private final Delivery delivery;
    private final TransactionBuffer buffer;
    private final Consumer<TransactionEnd> atShutdown = this::end;
    private final List<Draft> held = new ArrayList<>();

    private @Nullable ChangeDrafts drafts;
    private @Nullable OutcomeRecord overflow;
    private CompletableFuture<@Nullable Void> stored = CompletableFuture.completedFuture(null);
    private long heldBytes;
    private long count;

    /** How many of the held drafts have a start record. */
    private int announced;

    private boolean durable;
    private boolean patient = true;
    private boolean incomplete;
    private @Nullable TransactionEnd end;

    ChangeTransaction(Recorder recorder, Delivery delivery, boolean durable) {
        this.recorder = recorder;
        this.delivery = delivery;
        this.buffer = recorder.transactionBuffer();
        this.durable = durable;
    }

    /** Notes the current exchange or call, for a change whose state will be read later. */
    public synchronized ChangeDrafts origin() {
        if (drafts == null || !drafts.isUnder(recorder.current())) {
            drafts = new ChangeDrafts(recorder);
            durable |= drafts.context().isDurable();
        }
        return drafts;
    }

    /** Adds an entity's change. If reading it fails, a gap record counts it. */
    public synchronized void add(ChangeDrafts origin, Supplier<EntityChange> change) {
        try {
            Draft draft = origin.of(change.get());
            if (draft != null) {
                accept(origin, draft);
            }
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            lost(e);
        }
    }

    /** Adds a statement that changed rows without loading them. It must hold no literal. Their number may be unknown. */
    public synchronized void addStatement(EntityType type, String statement, @Nullable Long rows) {
        try {
            ChangeDrafts origin = origin();
            accept(origin, origin.ofStatement(type, statement, rows));
        } catch (RuntimeException | LinkageError e) {
            lost(e);
        }
    }

    /** Reports a change that could not be read. */
    public synchronized void lost(Throwable failure) {
        incomplete = true;
        recorder.lost("reading an entity's change", failure);
    }

    /**
     * With durable delivery, waits until every change so far is stored. May be repeated.
     *
     * @throws AuditUnavailableException if the transaction must not commit
     */
    public void beforeCommit() {
        CompletableFuture<@Nullable Void> all;
        synchronized (this) {
            if (!durable) {
                return;
            }
            if (incomplete) {
                throw new AuditUnavailableException("the record of an entity's change could not be made");
            }
            for (; announced < held.size(); announced++) {
                store(held.get(announced).asStart());
            }
            all = stored;
        }
        recorder.gate(all).await();
    }

    /** Writes the records with the transaction's outcome. Only the first call counts. */
    public synchronized void end(TransactionEnd outcome) {
        if (end == null) {
            end = outcome;
            held.forEach(draft -> submit(draft.in(outcome)));
            forgetHeld();
            if (overflow != null) {
                submit(overflow.draft().in(outcome));
            }
            buffer.unwatch(atShutdown);
        }
    }

    /** Leaves the end to the thread's JTA transaction. Without one, the outcome is unknown. */
    public void endWithThreadsTransaction() {
        if (!recorder.whenTransactionEnds(this::end)) {
            end(TransactionEnd.UNKNOWN);
        }
    }

    private void accept(ChangeDrafts origin, Draft draft) {
        origin.context().keep();
        if (end != null) {
            submit(draft.in(end));
            return;
        }
        if (count++ == 0) {
            buffer.watch(atShutdown);
        }
        if (overflow == null && buffer.reserve(draft.weight())) {
            held.add(draft);
            heldBytes += draft.weight();
        } else {
            writeEarly(draft);
        }
    }

    /** What is held goes first, so that the changes of a row stay in order. */
    private void writeEarly(Draft draft) {
        if (overflow == null) {
            overflow = new OutcomeRecord(draft);
        }
        held.add(draft);
        for (Draft each : held) {
            Draft early = overflow.standFor(each);
            if (durable) {
                store(early);
            } else {
                submit(early);
            }
        }
        forgetHeld();
    }

    private void forgetHeld() {
        buffer.release(heldBytes);
        heldBytes = 0;
        announced = 0;
        held.clear();
    }

    private void submit(Draft draft) {
        awaitRoom(draft);
        delivery.submit(draft);
    }

    private void store(Draft draft) {
        awaitRoom(draft);
        stored = CompletableFuture.allOf(stored, delivery.submitDurably(draft));
    }

    /** After one wait in vain there is no other, so that a stuck sink delays the transaction only once. */
    private void awaitRoom(Draft draft) {
        if (patient && count > BATCH) {
            patient = delivery.awaitRoom(draft, recorder.durableTimeout());
        }
    }
}
