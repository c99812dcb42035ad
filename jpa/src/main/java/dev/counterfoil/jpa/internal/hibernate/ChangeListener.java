package dev.counterfoil.jpa.internal.hibernate;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.capture.change.ChangeRecorder;
import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.jpa.internal.ChangeRecorders;
import dev.counterfoil.jpa.internal.hibernate.PendingChange.Instance;
import dev.counterfoil.jpa.internal.hibernate.PendingChange.Row;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.hibernate.boot.Metadata;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.CollectionEntry;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.EntityKey;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.engine.spi.Status;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.AbstractEvent;
import org.hibernate.event.spi.AutoFlushEvent;
import org.hibernate.event.spi.AutoFlushEventListener;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.FlushEvent;
import org.hibernate.event.spi.FlushEventListener;
import org.hibernate.event.spi.PostCollectionRecreateEvent;
import org.hibernate.event.spi.PostCollectionRecreateEventListener;
import org.hibernate.event.spi.PostDeleteEvent;
import org.hibernate.event.spi.PostDeleteEventListener;
import org.hibernate.event.spi.PostInsertEvent;
import org.hibernate.event.spi.PostInsertEventListener;
import org.hibernate.event.spi.PostUpdateEvent;
import org.hibernate.event.spi.PostUpdateEventListener;
import org.hibernate.event.spi.PostUpsertEvent;
import org.hibernate.event.spi.PostUpsertEventListener;
import org.hibernate.event.spi.PreCollectionRemoveEvent;
import org.hibernate.event.spi.PreCollectionRemoveEventListener;
import org.hibernate.event.spi.PreCollectionUpdateEvent;
import org.hibernate.event.spi.PreCollectionUpdateEventListener;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** Hears what one session factory writes, and passes what is audited to the {@link SessionChanges} of its session. */
@SuppressWarnings("serial") // A session factory is serialised by its name alone.
final class ChangeListener
        implements PostInsertEventListener,
                PostUpdateEventListener,
                PostUpsertEventListener,
                PostDeleteEventListener,
                PostCollectionRecreateEventListener,
                PreCollectionUpdateEventListener,
                PreCollectionRemoveEventListener,
                FlushEventListener,
                AutoFlushEventListener {

    /** By reflection, since for the events of rows its return type differs between the versions. */
    private static final MethodHandle GET_SESSION = sessionGetter();

    /** Weak on both sides, since a value refers to its key. The session holds the value as a listener. */
    private final Map<SharedSessionContractImplementor, WeakReference<SessionChanges>> sessions =
            Collections.synchronizedMap(new WeakHashMap<>());

    private volatile @Nullable MappedEntities entities;

    void register(SessionFactoryImplementor factory) {
        EventListenerRegistry registry = factory.getEventEngine().getListenerRegistry();
        registry.getEventListenerGroup(EventType.POST_UPSERT).appendListener(this);
        registry.getEventListenerGroup(EventType.POST_INSERT).appendListener(this);
        registry.getEventListenerGroup(EventType.POST_UPDATE).appendListener(this);
        registry.getEventListenerGroup(EventType.POST_COLLECTION_RECREATE).appendListener(this);
        registry.getEventListenerGroup(EventType.PRE_COLLECTION_UPDATE).appendListener(this);
        registry.getEventListenerGroup(EventType.PRE_COLLECTION_REMOVE).appendListener(this);
        registry.getEventListenerGroup(EventType.FLUSH).appendListener(this);
        registry.getEventListenerGroup(EventType.AUTO_FLUSH).appendListener(this);
    }

    /** Reads the mapping. A mistake in an annotation stops the factory from being built. */
    void start(SessionFactoryImplementor factory, Metadata metadata) {
        entities = new MappedEntities(factory, metadata);
        // Only now, when every other integrator has added its listeners.
        DeleteListeners.register(factory, this);
        if (factory.getJdbcServices() instanceof ObservedJdbcServices services) {
            services.observe(this::onStatement);
        } else {
            Diagnostics.warn("Bulk statements are not recorded, since Counterfoil could not add its JdbcServices to"
                    + " Hibernate. Changes of single entities are. If the application replaces that service, restore"
                    + " the standard one; or record each such statement with AuditContext.event.");
        }
    }

    @Override
    public void onPostInsert(PostInsertEvent event) {
        Consumer<PendingChange> insert = change -> change.rowWritten(Row.INSERTED, null, event.getState());
        onChange(sessionOf(event), event.getPersister(), event.getEntity(), event.getId(), Row.INSERTED, insert);
    }

    @Override
    public void onPostUpdate(PostUpdateEvent event) {
        Consumer<PendingChange> update =
                change -> change.rowWritten(Row.UPDATED, event.getOldState(), event.getState());
        onChange(sessionOf(event), event.getPersister(), event.getEntity(), event.getId(), Row.UPDATED, update);
    }

    @Override
    public void onPostUpsert(PostUpsertEvent event) {
        Consumer<PendingChange> upsert = change -> change.rowWritten(Row.UPDATED, null, event.getState());
        onChange(sessionOf(event), event.getPersister(), event.getEntity(), event.getId(), Row.UPDATED, upsert);
    }

    /** A stateless session has no deleted state, so the entity's own stands in. */
    @Override
    public void onPostDelete(PostDeleteEvent event) {
        Consumer<PendingChange> delete = change -> change.rowWritten(
                Row.DELETED,
                event.getDeletedState() == null
                        ? event.getPersister().getValues(event.getEntity())
                        : event.getDeletedState(),
                null);
        onChange(sessionOf(event), event.getPersister(), event.getEntity(), event.getId(), Row.DELETED, delete);
    }

    /** Of an entity that was deleted without being loaded, only the id is known. */
    void onUnloadedDelete(SharedSessionContractImplementor session, EntityKey key) {
        Consumer<PendingChange> delete = change -> change.rowWritten(Row.DELETED, null, null);
        onChange(session, key.getPersister(), key, key.getIdentifier(), Row.DELETED, delete);
    }

    @Override
    public void onPostRecreateCollection(PostCollectionRecreateEvent event) {
        onCollection(event, false, true);
    }

    @Override
    public void onPreUpdateCollection(PreCollectionUpdateEvent event) {
        onCollection(event, true, true);
    }

    @Override
    public void onPreRemoveCollection(PreCollectionRemoveEvent event) {
        onCollection(event, true, false);
    }

    @Override
    public void onFlush(FlushEvent event) {
        SessionChanges changes = known(event.getSession());
        if (changes != null) {
            changes.flushed();
        }
    }

    @Override
    public void onAutoFlush(AutoFlushEvent event) {
        if (event.isFlushRequired()) {
            onFlush(event);
        }
    }

    @Override
    public boolean requiresPostCommitHandling(EntityPersister persister) {
        return false;
    }

    private void onStatement(SharedSessionContractImplementor session, String sql, boolean handWritten, long rows) {
        requireNonNull(entities)
                .tables()
                .match(sql, handWritten)
                .ifPresent(match -> changesOf(session)
                        .addStatement(
                                match.recorder(),
                                transaction -> transaction.addStatement(match.type(), match.statement(), rows)));
    }

    /** A stateless session's collections are read with their owner, so its events of them are passed over. */
    private void onCollection(AbstractCollectionEvent event, boolean existed, boolean remains) {
        MappedEntities mapped = entities;
        SharedSessionContractImplementor session = event.getSession();
        PersistentCollection<?> collection = event.getCollection();
        Object owner = event.getAffectedOwnerOrNull();
        if (mapped == null || session == null || collection == null || owner == null) {
            return;
        }
        // A new collection learns its own role only after the flush.
        CollectionEntry tracked = session.getPersistenceContextInternal().getCollectionEntry(collection);
        CollectionPersister persister = tracked == null ? null : tracked.getLoadedPersister();
        MappedCollection role = persister == null ? null : mapped.collection(persister.getRole());
        EntityEntry entry = session.getPersistenceContextInternal().getEntry(owner);
        if (entry == null || role == null) {
            return;
        }
        onChange(session, entry.getPersister(), owner, entry.getId(), Row.UNCHANGED, change -> {
            change.ownerIs(
                    entry.getLoadedState() == null ? entry.getPersister().getValues(owner) : entry.getLoadedState(),
                    entry.getStatus() == Status.DELETED);
            Object stored = collection.wasInitialized() ? collection.getStoredSnapshot() : collection;
            change.collectionWritten(role, existed ? stored : null, remains ? collection : null);
        });
    }

    private void onChange(
            @Nullable SharedSessionContractImplementor session,
            EntityPersister persister,
            Object entity,
            Object id,
            Row row,
            Consumer<PendingChange> effect) {
        MappedEntities mapped = entities;
        EntityType type = mapped == null ? null : mapped.typeOf(persister.getEntityName());
        ChangeRecorder recorder = type == null ? null : ChangeRecorders.of(type);
        if (type != null && recorder != null) {
            changesOf(session).add(recorder, new Instance(type, persister, entity, id), row, effect);
        }
    }

    private SessionChanges changesOf(@Nullable SharedSessionContractImplementor session) {
        SessionChanges changes = known(session);
        if (changes == null) {
            changes = new SessionChanges(session, new StateReader(requireNonNull(entities)));
            if (session != null) {
                changes.listenTo(session);
                sessions.put(session, new WeakReference<>(changes));
            }
        }
        return changes;
    }

    private @Nullable SessionChanges known(@Nullable SharedSessionContractImplementor session) {
        WeakReference<SessionChanges> reference = sessions.get(session);
        return reference == null ? null : reference.get();
    }

    private static @Nullable SharedSessionContractImplementor sessionOf(AbstractEvent event) {
        try {
            return (SharedSessionContractImplementor) GET_SESSION.invokeExact(event);
        } catch (Throwable impossible) {
            throw new LinkageError("AbstractEvent.getSession", impossible);
        }
    }

    private static MethodHandle sessionGetter() {
        try {
            return MethodHandles.publicLookup()
                    .unreflect(AbstractEvent.class.getMethod("getSession"))
                    .asType(MethodType.methodType(SharedSessionContractImplementor.class, AbstractEvent.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("AbstractEvent.getSession", e);
        }
    }
}
