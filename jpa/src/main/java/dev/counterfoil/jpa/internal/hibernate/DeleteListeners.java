package dev.counterfoil.jpa.internal.hibernate;

import java.util.ArrayList;
import java.util.List;
import org.hibernate.action.internal.EntityDeleteAction;
import org.hibernate.engine.spi.EntityKey;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.internal.DefaultDeleteEventListener;
import org.hibernate.event.internal.PostDeleteEventListenerStandardImpl;
import org.hibernate.event.service.spi.EventListenerGroup;
import org.hibernate.event.spi.DeleteContext;
import org.hibernate.event.spi.DeleteEvent;
import org.hibernate.event.spi.DeleteEventListener;
import org.hibernate.event.spi.EventSource;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostDeleteEvent;
import org.hibernate.event.spi.PostDeleteEventListener;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/**
 * The listeners that tell a {@link ChangeListener} of deletes. Hibernate deletes a proxy without loading it only while
 * its standard listener is the only one of {@code POST_DELETE}, and sends no event then. So these extend the standard
 * listeners and take their places.
 */
final class DeleteListeners {

    private DeleteListeners() {}

    /** Where the application has listeners of its own, this only adds one, and Hibernate loads whatever it deletes. */
    static void register(SessionFactoryImplementor factory, ChangeListener changes) {
        EventListenerGroup<DeleteEventListener> before = group(factory, EventType.DELETE);
        EventListenerGroup<PostDeleteEventListener> after = group(factory, EventType.POST_DELETE);
        if (hasOnly(before, DefaultDeleteEventListener.class)
                && hasOnly(after, PostDeleteEventListenerStandardImpl.class)) {
            before.clearListeners();
            before.appendListener(new Scheduling());
            after.clearListeners();
            after.appendListener(new Reporting(changes));
        } else {
            after.appendListener(changes);
        }
    }

    private static <T> EventListenerGroup<T> group(SessionFactoryImplementor factory, EventType<T> type) {
        return factory.getEventEngine().getListenerRegistry().getEventListenerGroup(type);
    }

    private static <T> boolean hasOnly(EventListenerGroup<T> group, Class<? extends T> standard) {
        List<Class<?>> classes = new ArrayList<>();
        group.fireEventOnEachListener(classes, (listener, all) -> all.add(listener.getClass()));
        return classes.equals(List.of(standard));
    }

    private static boolean isDeletedUnloaded(EventSource session, EntityKey key) {
        return session.getPersistenceContextInternal().containsDeletedUnloadedEntityKey(key);
    }

    /** Runs the entity's callbacks, and then reports the delete. */
    private static final class Reporting extends PostDeleteEventListenerStandardImpl {
        private final ChangeListener changes;

        Reporting(ChangeListener changes) {
            this.changes = changes;
        }

        @Override
        public void onPostDelete(PostDeleteEvent event) {
            super.onPostDelete(event);
            changes.onPostDelete(event);
        }
    }

    /** Queues a report right behind each delete of an unloaded entity. */
    private static final class Scheduling extends DefaultDeleteEventListener {

        @Override
        public void onDelete(DeleteEvent event, DeleteContext context) {
            EventSource session = event.getSession();
            EntityKey key = unloadedKey(session, event.getObject());
            boolean repeated = key != null && isDeletedUnloaded(session, key);
            super.onDelete(event, context);
            if (key != null && !repeated && isDeletedUnloaded(session, key)) {
                session.getActionQueue().addAction(new Report(key, session));
            }
        }

        private static @Nullable EntityKey unloadedKey(EventSource session, Object entity) {
            LazyInitializer proxy = HibernateProxy.extractLazyInitializer(entity);
            return proxy == null || !proxy.isUninitialized()
                    ? null
                    : session.generateEntityKey(
                            proxy.getInternalIdentifier(),
                            session.getFactory().getMappingMetamodel().getEntityDescriptor(proxy.getEntityName()));
        }
    }

    /**
     * Runs no SQL. As an action, it is reached only if the delete before it has run, and is dropped when the session is
     * cleared. The key stands in for its instance, so that Hibernate never takes it for the delete itself.
     */
    @SuppressWarnings("serial") // It has no state of its own.
    private static final class Report extends EntityDeleteAction {

        Report(EntityKey key, EventSource session) {
            super(key.getIdentifier(), null, null, key, key.getPersister(), false, session);
        }

        /** Merging an entity with the same id calls the delete off. */
        @Override
        public void execute() {
            EventSource session = getSession();
            EntityKey key = session.generateEntityKey(getId(), getPersister());
            if (isDeletedUnloaded(session, key)) {
                group(session.getFactory(), EventType.POST_DELETE).fireEventOnEachListener(key, (listener, deleted) -> {
                    if (listener instanceof Reporting reporting) {
                        reporting.changes.onUnloadedDelete(session, deleted);
                    }
                });
            }
        }

        @Override
        protected boolean needsAfterTransactionCompletion() {
            return false;
        }
    }
}
