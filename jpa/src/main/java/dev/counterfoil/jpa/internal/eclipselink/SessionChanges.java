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
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.internal.sessions.UnitOfWorkImpl;
import org.eclipse.persistence.sessions.Session;
import org.jspecify.annotations.Nullable;

/** The changes of one transaction. They are a property of its client session, which all its events lead to. */
final class SessionChanges {

    private static final String PROPERTY = SessionChanges.class.getName();

    private final AbstractSession client;
    private final ChangeTransaction transaction;
    private final List<Pending> pending = new ArrayList<>();
    private boolean committing;

    private record Pending(ChangeDrafts origin, Supplier<EntityChange> change) {}

    private SessionChanges(AbstractSession client, ChangeTransaction transaction) {
        this.client = client;
        this.transaction = transaction;
    }

    static @Nullable SessionChanges find(Session session) {
        AbstractSession client = clientOf(session);
        return client.hasProperties() && client.getProperties().get(PROPERTY) instanceof SessionChanges changes
                ? changes
                : null;
    }

    static SessionChanges of(Session session, ChangeRecorder recorder) {
        SessionChanges changes = find(session);
        if (changes == null) {
            changes = new SessionChanges(clientOf(session), recorder.begin());
            changes.client.setProperty(PROPERTY, changes);
        }
        return changes;
    }

    /** Adds a change, to be read when the flush is over: until then, the entities that it refers to may have no ids. */
    synchronized void add(Supplier<EntityChange> change) {
        try {
            pending.add(new Pending(transaction.origin(), change));
        } catch (RuntimeException | LinkageError e) {
            transaction.lost(e);
        }
    }

    synchronized void addStatement(EntityTables.Match match, long rows) {
        transaction.addStatement(match.type(), match.statement(), rows);
        if (committing) {
            transaction.beforeCommit();
        }
    }

    synchronized void flushed() {
        List<Pending> written = List.copyOf(pending);
        pending.clear();
        written.forEach(each -> transaction.add(each.origin(), each.change()));
    }

    synchronized void beforeCommit() {
        flushed();
        transaction.beforeCommit();
        committing = true;
    }

    /** Tells whether JTA decides the outcome, after EclipseLink's own commit. */
    boolean isInJta() {
        return client.isSynchronized();
    }

    /** A rollback after a commit that failed in the driver may have come too late. */
    synchronized void rolledBack() {
        end(committing && !isInJta() ? TransactionEnd.UNKNOWN : TransactionEnd.ROLLED_BACK);
    }

    synchronized void end(TransactionEnd outcome) {
        flushed();
        client.removeProperty(PROPERTY);
        transaction.end(outcome);
    }

    private static AbstractSession clientOf(Session session) {
        return session instanceof UnitOfWorkImpl unit ? clientOf(unit.getParent()) : (AbstractSession) session;
    }
}
