package dev.counterfoil.jpa.internal.eclipselink;

import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.internal.record.TransactionEnd;
import java.util.function.Consumer;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.internal.databaseaccess.DatabaseCall;
import org.eclipse.persistence.internal.sessions.DatabaseSessionImpl;
import org.eclipse.persistence.internal.sessions.UnitOfWorkImpl;
import org.eclipse.persistence.queries.DatabaseQuery;
import org.eclipse.persistence.sessions.Session;
import org.eclipse.persistence.sessions.SessionEvent;
import org.eclipse.persistence.sessions.SessionEventAdapter;
import org.jspecify.annotations.Nullable;

/** Hears the flushes, bulk statements and transactions of one persistence unit. */
final class ChangeListener extends SessionEventAdapter {

    private static final String BULK_QUERY = ChangeListener.class.getName() + ".bulk";

    private volatile @Nullable MappedEntities entities;

    void register(Session session) {
        session.getEventManager().addListener(this);
        if (session instanceof DatabaseSessionImpl database && database.isLoggedIn()) {
            listenToEntities(session);
        }
    }

    /** The mapping is complete only now. A mistake in an annotation stops the unit from being deployed. */
    @Override
    public void postLogin(SessionEvent event) {
        listenToEntities(event.getSession());
    }

    /**
     * Notes whether the calls that follow are a bulk statement's. During a flush, EclipseLink writes collections with the
     * same kinds of query, and a call does not tell its unit of work.
     */
    @Override
    public void preExecuteQuery(SessionEvent event) {
        DatabaseQuery query = event.getQuery();
        if (query.isModifyQuery() && event.getSession() instanceof UnitOfWorkImpl unit) {
            if ((query.isModifyAllQuery() || query.isDataModifyQuery())
                    && (query.isJPQLCallQuery() || !unit.getCommitManager().isActive())) {
                unit.getParent().setProperty(BULK_QUERY, query);
            } else {
                unit.getParent().removeProperty(BULK_QUERY);
            }
        }
    }

    /** It also comes after a statement that failed, and then has no result. */
    @Override
    public void postExecuteCall(SessionEvent event) {
        MappedEntities mapped = entities;
        if (mapped != null
                && event.getResult() instanceof Integer rows
                && event.getCall() instanceof DatabaseCall call
                && event.getSession().getProperty(BULK_QUERY) instanceof DatabaseQuery query) {
            mapped.tables()
                    .match(call.getSQLString(), query.isDataModifyQuery())
                    .ifPresent(match -> SessionChanges.of(event.getSession(), match.recorder())
                            .addStatement(match, rows));
        }
    }

    /** Comes after the last statement of each flush. */
    @Override
    public void prepareUnitOfWork(SessionEvent event) {
        ifChanged(event, SessionChanges::flushed);
    }

    /** With JTA, this and the next come within {@code beforeCompletion}, and commit nothing. */
    @Override
    public void preCommitTransaction(SessionEvent event) {
        ifChanged(event, SessionChanges::beforeCommit);
    }

    @Override
    public void postCommitTransaction(SessionEvent event) {
        ifChanged(event, changes -> {
            if (!changes.isInJta()) {
                changes.end(TransactionEnd.COMMITTED);
            }
        });
    }

    @Override
    public void postRollbackTransaction(SessionEvent event) {
        ifChanged(event, SessionChanges::rolledBack);
    }

    /** With JTA, this comes in {@code afterCompletion}, and only after a commit. */
    @Override
    public void postCommitUnitOfWork(SessionEvent event) {
        if (!((UnitOfWorkImpl) event.getSession()).isNestedUnitOfWork()) {
            ifChanged(event, changes -> changes.end(TransactionEnd.COMMITTED));
        }
    }

    @Override
    public void preReleaseUnitOfWork(SessionEvent event) {
        if (((UnitOfWorkImpl) event.getSession()).getLifecycle() == UnitOfWorkImpl.AfterExternalTransactionRolledBack) {
            ifChanged(event, changes -> changes.end(TransactionEnd.ROLLED_BACK));
        }
    }

    @Override
    public void postReleaseClientSession(SessionEvent event) {
        ifChanged(event, changes -> changes.end(TransactionEnd.UNKNOWN));
    }

    private synchronized void listenToEntities(Session session) {
        if (entities == null) {
            MappedEntities mapped = new MappedEntities(session);
            for (ClassDescriptor descriptor : session.getDescriptors().values()) {
                EntityType type = mapped.typeOf(descriptor);
                if (type != null) {
                    // An internal listener comes after the application's own, and subclasses do not inherit it.
                    descriptor.getEventManager().addInternalListener(new EntityListener(type, descriptor));
                }
            }
            entities = mapped;
        }
    }

    private static void ifChanged(SessionEvent event, Consumer<SessionChanges> action) {
        SessionChanges changes = SessionChanges.find(event.getSession());
        if (changes != null) {
            action.accept(changes);
        }
    }
}
