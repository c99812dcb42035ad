package dev.counterfoil.jpa.internal.hibernate;

import dev.counterfoil.internal.capture.change.ChangeRecorder;
import dev.counterfoil.internal.capture.change.ChangeTransaction;
import dev.counterfoil.internal.record.TransactionEnd;
import dev.counterfoil.jpa.internal.hibernate.PendingChange.Instance;
import dev.counterfoil.jpa.internal.hibernate.PendingChange.Row;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hibernate.SessionEventListener;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.resource.transaction.spi.TransactionCoordinator;
import org.hibernate.resource.transaction.spi.TransactionObserver;
import org.jspecify.annotations.Nullable;

/** Collects the changes of one session until their flush is over, and follows its transactions to their ends. */
final class SessionChanges implements TransactionObserver {

    /** After this many pending changes, those of entities that have left the session are passed on. */
    private static final int SWEEP_INTERVAL = 10_000;

    private final @Nullable SharedSessionContractImplementor session;
    private final StateReader reader;
    private final List<PendingChange> pending = new ArrayList<>();
    private final IdentityHashMap<Object, PendingChange> byEntity = new IdentityHashMap<>();
    private @Nullable ChangeTransaction transaction;
    private boolean committing;

    /** Begins to follow a session. It is null for a stateless session of Hibernate 6, whose events do not name it. */
    SessionChanges(@Nullable SharedSessionContractImplementor session, StateReader reader) {
        this.session = session;
        this.reader = reader;
    }

    /** Asks to be told of the ends of the session's transactions. The session then keeps this object alive. */
    void listenTo(SharedSessionContractImplementor own) {
        own.getTransactionCoordinator().addObserver(this);
        own.getEventListenerManager().addListener(new EndListener(own));
    }

    /** Adds to an entity's change. A failure to read it costs the record, and not the application's work. */
    synchronized void add(ChangeRecorder recorder, Instance instance, Row row, Consumer<PendingChange> event) {
        ChangeTransaction current = transaction(recorder);
        boolean stateless = session == null || !session.isEventSource();
        try {
            PendingChange change = byEntity.get(instance.entity());
            if (change == null || !change.canAbsorb(row)) {
                change = new PendingChange(instance, current.origin(), reader, stateless);
                byEntity.put(instance.entity(), change);
                pending.add(change);
                sweepNowAndThen(change);
            }
            event.accept(change);
        } catch (RuntimeException | LinkageError e) {
            current.lost(e);
        }
        if (stateless) {
            flushed();
        }
    }

    synchronized void addStatement(ChangeRecorder recorder, Consumer<ChangeTransaction> statement) {
        passOn(change -> true);
        statement.accept(transaction(recorder));
        flushed();
    }

    /** Passes on what is pending. Where no commit of this session is still to come, it also has that stored. */
    synchronized void flushed() {
        ChangeTransaction current = transaction;
        if (current == null) {
            return;
        }
        passOn(change -> true);
        if (committing) {
            current.beforeCommit();
        } else if (session == null || !session.isTransactionInProgress()) {
            transaction = null;
            try {
                current.beforeCommit();
            } finally {
                current.endWithThreadsTransaction();
            }
        }
    }

    /** A commit that fails in the driver is followed by no callback, so the next transaction finds it still open. */
    @Override
    public void afterBegin() {
        end(TransactionEnd.UNKNOWN);
    }

    @Override
    public synchronized void beforeCompletion() {
        committing = true;
        flushed();
    }

    @Override
    public void afterCompletion(boolean successful, boolean delayed) {
        end(successful ? TransactionEnd.COMMITTED : TransactionEnd.ROLLED_BACK);
    }

    private synchronized void end(TransactionEnd outcome) {
        passOn(change -> true);
        if (transaction != null) {
            transaction.end(outcome);
        }
        transaction = null;
        committing = false;
    }

    private ChangeTransaction transaction(ChangeRecorder recorder) {
        if (transaction == null) {
            transaction = recorder.begin();
        }
        return transaction;
    }

    /** With {@code IDENTITY} ids, a batch job can insert rows and clear its session without ever flushing. */
    private void sweepNowAndThen(PendingChange newest) {
        if (session != null && pending.size() % SWEEP_INTERVAL == 0) {
            passOn(change ->
                    change != newest && session.getPersistenceContextInternal().getEntry(change.entity()) == null);
        }
    }

    private void passOn(Predicate<PendingChange> which) {
        ChangeTransaction current = transaction;
        if (current == null || pending.isEmpty()) {
            return;
        }
        List<PendingChange> all = List.copyOf(pending);
        pending.clear();
        for (PendingChange change : all) {
            if (which.test(change)) {
                byEntity.remove(change.entity(), change);
                if (!change.isUnfinishedDelete()) {
                    current.add(change.origin(), change::read);
                }
            } else {
                pending.add(change);
            }
        }
    }

    /** Hears of a transaction's end before a session that closes with it does, and of a session that closes first. */
    @SuppressWarnings("serial") // A session is serialised without its listeners.
    private final class EndListener implements SessionEventListener {
        private final SharedSessionContractImplementor own;

        EndListener(SharedSessionContractImplementor own) {
            this.own = own;
        }

        @Override
        public void transactionCompletion(boolean successful) {
            afterCompletion(successful, false);
        }

        @Override
        public void end() {
            TransactionCoordinator coordinator = own.getTransactionCoordinator();
            boolean outlived = own.getJdbcCoordinator().getJdbcSessionOwner() != own
                    || (coordinator.getTransactionCoordinatorBuilder().isJta() && coordinator.isJoined());
            if (!outlived) {
                SessionChanges.this.end(TransactionEnd.UNKNOWN);
            }
        }
    }
}
