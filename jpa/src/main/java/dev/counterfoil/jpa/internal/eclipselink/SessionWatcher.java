package dev.counterfoil.jpa.internal.eclipselink;

import dev.counterfoil.jpa.AuditedEntity;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.sessions.Session;
import org.eclipse.persistence.sessions.factories.SessionManager;

/**
 * Adds a {@link ChangeListener} to each persistence unit of this application, deployed already or later. EclipseLink looks
 * up no service that could do so, but it files each unit's session with its {@link SessionManager} before it logs in.
 */
public final class SessionWatcher implements AutoCloseable {

    private final SessionManager manager = SessionManager.getManager();
    private final WatchedSessions sessions = new WatchedSessions(SessionWatcher::attach);

    /** Begins to watch. Throws if the annotation of an entity that is deployed already has a mistake. */
    public SessionWatcher() {
        sessions.insertInto(manager);
        try {
            sessions.values().forEach(SessionWatcher::attach);
        } catch (RuntimeException e) {
            sessions.removeFrom(manager);
            throw e;
        }
    }

    @Override
    public void close() {
        sessions.removeFrom(manager);
    }

    private static void attach(Session session) {
        synchronized (session.getEventManager()) {
            boolean attached = session.getEventManager().getListeners().stream()
                    .anyMatch(listener -> listener.getClass().getName().equals(ChangeListener.class.getName()));
            if (!attached
                    && session.getProject().getOrderedDescriptors().stream().anyMatch(SessionWatcher::isOwn)) {
                new ChangeListener().register(session);
            }
        }
    }

    /** In a server, the manager also has the sessions of other applications, and of the server itself. */
    private static boolean isOwn(ClassDescriptor descriptor) {
        Class<?> entity = descriptor.getJavaClass();
        try {
            return entity != null
                    && Class.forName(AuditedEntity.class.getName(), false, entity.getClassLoader())
                            == AuditedEntity.class;
        } catch (ClassNotFoundException foreign) {
            return false;
        }
    }
}
