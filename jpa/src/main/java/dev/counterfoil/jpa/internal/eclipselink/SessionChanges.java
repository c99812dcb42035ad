package dev.counterfoil.jpa.internal.eclipselink;

import dev.counterfoil.internal.capture.change.ChangeDrafts;
import dev.counterfoil.internal.capture.change.ChangeRecorder;
import dev.counterfoil.internal.capture.change.ChangeTransaction;
import dev.counterfoil.internal.capture.change.EntityChange;
import dev.counterfoil.internal.record.TransactionEnd;
import dev.counterfoil.jpa.internal.EntityTables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.persistence.internal.databaseaccess.DatabaseCall;
import org.eclipse.persistence.internal.sessions.UnitOfWorkImpl;
import org.eclipse.persistence.queries.DatabaseQuery;
import org.eclipse.persistence.queries.DeleteAllQuery;
import org.eclipse.persistence.sessions.SessionEvent;
import org.eclipse.persistence.sessions.SessionEventAdapter;
import org.eclipse.persistence.sessions.SessionEventListener;
import org.jspecify.annotations.Nullable;

/** Collects the changes of one unit of work until their flush is over, and follows its transactions to their ends. */
final class SessionChanges extends SessionEventAdapter {

    private final UnitOfWorkImpl unit;
    private final EntityTables tables;
    private final List<Pending> pending = new ArrayList<>();
    private @Nullable ChangeTransaction transaction;
    private @Nullable DatabaseQuery bulkQuery;
    private boolean committing;

    private record Pending(ChangeDrafts origin, Supplier<EntityChange> change) {}

    private SessionChanges(UnitOfWorkImpl unit, EntityTables tables) {
        this.unit = unit;
        this.tables = tables;
    }

    /** Returns the changes of a unit of work. They listen to it, and to the client session that has its connection. */
    static SessionChanges of(UnitOfWorkImpl unit, EntityTables tables) {
        for (SessionEventListener listener : unit.getEventManager().getListeners()) {
            if (listener instanceof SessionChanges known && known.unit == unit) {
                return known;
            }
        }
        SessionChanges changes = new SessionChanges(unit, tables);
        unit.getEventManager().addListener(changes);
        unit.getParent().getEventManager().addListener(changes);
        return changes;
    }

    /** Adds a change, to be read when the flush is over: until then, the entities that it refers to may have no ids. */
    synchronized void add(ChangeRecorder recorder, Supplier<EntityChange> change) {
        ChangeTransaction current = transaction(recorder);
        try {
            pending.add(new Pending(current.origin(), change));
        } catch (RuntimeException | LinkageError e) {
            current.lost(e);
        }
    }

    /** Says that the calls which follow are those of a bulk statement or, for null, that they are not. */
    synchronized void executing(@Nullable DatabaseQuery bulk) {
        bulkQuery = bulk;
    }

    /** It also comes after a call that failed, and then has no result. */
    @Override
    public synchronized void postExecuteCall(SessionEvent event) {
        if (event.getResult() instanceof Integer rows
                && event.getCall() instanceof DatabaseCall call
                && (bulkQuery != null || (rows > 0 && deletesUnloadedParts(call)))) {
            boolean handWritten = bulkQuery != null && bulkQuery.isDataModifyQuery();
            // A flush only adds the statement to a batch, and pretends that it changed one row.
            boolean deferred = bulkQuery == null && unit.getPlatform().usesBatchWriting();
            tables.match(call.getSQLString(), handWritten).ifPresent(match -> {
                ChangeTransaction current = transaction(match.recorder());
                current.addStatement(match.type(), match.statement(), deferred ? null : Long.valueOf(rows));
                if (committing) {
                    current.beforeCommit();
                }
            });
        }
    }

    /** Comes after the last statement of each flush. */
    @Override
    public synchronized void prepareUnitOfWork(SessionEvent event) {
        passOn();
    }

    /** With JTA, this and the next come within {@code beforeCompletion}, and commit nothing. */
    @Override
    public synchronized void preCommitTransaction(SessionEvent event) {
        passOn();
        if (transaction != null) {
            transaction.beforeCommit();
        }
        committing = true;
    }

    @Override
    public void postCommitTransaction(SessionEvent event) {
        if (!unit.isSynchronized()) {
            end(TransactionEnd.COMMITTED);
        }
    }

    /** A rollback after a commit that failed in the driver may have come too late. */
    @Override
    public synchronized void postRollbackTransaction(SessionEvent event) {
        end(committing && !unit.isSynchronized() ? TransactionEnd.UNKNOWN : TransactionEnd.ROLLED_BACK);
    }

    /** With JTA, this comes in {@code afterCompletion}, and only after a commit. */
    @Override
    public void postCommitUnitOfWork(SessionEvent event) {
        if (event.getSession() == unit) {
            end(TransactionEnd.COMMITTED);
        }
    }

    @Override
    public void preReleaseUnitOfWork(SessionEvent event) {
        if (unit.getLifecycle() == UnitOfWorkImpl.AfterExternalTransactionRolledBack) {
            end(TransactionEnd.ROLLED_BACK);
        }
    }

    @Override
    public void postReleaseClientSession(SessionEvent event) {
        end(TransactionEnd.UNKNOWN);
    }

    /** The {@code orphanRemoval} parts of a deleted entity go in one statement. Only those that were loaded have events. */
    private static boolean deletesUnloadedParts(DatabaseCall call) {
        return call.getQuery() instanceof DeleteAllQuery parts
                && parts.getObjects() != null
                && parts.getObjects().isEmpty();
    }

    private synchronized void end(TransactionEnd outcome) {
        passOn();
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

    private void passOn() {
        ChangeTransaction current = transaction;
        if (current != null) {
            List<Pending> written = List.copyOf(pending);
            pending.clear();
            written.forEach(each -> current.add(each.origin(), each.change()));
        }
    }
}
