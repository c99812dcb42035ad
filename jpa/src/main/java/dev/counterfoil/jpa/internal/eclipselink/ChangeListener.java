package dev.counterfoil.jpa.internal.eclipselink;

import dev.counterfoil.internal.capture.change.EntityType;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.internal.sessions.DatabaseSessionImpl;
import org.eclipse.persistence.internal.sessions.UnitOfWorkImpl;
import org.eclipse.persistence.queries.DatabaseQuery;
import org.eclipse.persistence.sessions.Session;
import org.eclipse.persistence.sessions.SessionEvent;
import org.eclipse.persistence.sessions.SessionEventAdapter;
import org.jspecify.annotations.Nullable;

/** Hears the login and the writing queries of one persistence unit, and adds the listeners of its entities. */
final class ChangeListener extends SessionEventAdapter {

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
        MappedEntities mapped = entities;
        DatabaseQuery query = event.getQuery();
        if (mapped != null && query.isModifyQuery() && event.getSession() instanceof UnitOfWorkImpl unit) {
            boolean bulk = (query.isModifyAllQuery() || query.isDataModifyQuery())
                    && (query.isJPQLCallQuery() || !unit.getCommitManager().isActive());
            SessionChanges.of(unit, mapped.tables()).executing(bulk ? query : null);
        }
    }

    private synchronized void listenToEntities(Session session) {
        if (entities == null) {
            MappedEntities mapped = new MappedEntities(session);
            for (ClassDescriptor descriptor : session.getDescriptors().values()) {
                EntityType type = mapped.typeOf(descriptor);
                if (type != null) {
                    // An internal listener comes after the application's own, and subclasses do not inherit it.
                    descriptor
                            .getEventManager()
                            .addInternalListener(new EntityListener(type, descriptor, mapped.tables()));
                }
            }
            entities = mapped;
        }
    }
}
