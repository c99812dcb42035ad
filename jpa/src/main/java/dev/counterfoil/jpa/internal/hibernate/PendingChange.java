package dev.counterfoil.jpa.internal.hibernate;

import dev.counterfoil.internal.capture.change.ChangeDrafts;
import dev.counterfoil.internal.capture.change.EntityChange;
import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.ComponentType;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/** What one flush has written of one entity so far. Hibernate reports its row and each of its collections apart. */
final class PendingChange {

    /** Which statement changed the entity's own row. */
    enum Row {
        UNCHANGED,
        INSERTED,
        UPDATED,
        DELETED
    }

    /** The entity that an event is about. */
    record Instance(EntityType type, EntityPersister persister, Object entity, Object id) {}

    private final Instance instance;
    private final ChangeDrafts origin;
    private final StateReader reader;
    private final boolean stateless;
    private final Map<MappedCollection, Object> collectionsBefore = new HashMap<>();
    private final Map<MappedCollection, Object> collectionsAfter = new HashMap<>();
    private Row row = Row.UNCHANGED;
    private boolean doomed;
    private @Nullable Object @Nullable [] oldState;
    private @Nullable Object @Nullable [] state;

    PendingChange(Instance instance, ChangeDrafts origin, StateReader reader, boolean stateless) {
        this.instance = instance;
        this.origin = origin;
        this.reader = reader;
        this.stateless = stateless;
    }

    Object entity() {
        return instance.entity();
    }

    ChangeDrafts origin() {
        return origin;
    }

    /** Tells whether a further statement can be part of this change. A row that is inserted and deleted has two. */
    boolean canAbsorb(Row next) {
        return row == Row.UNCHANGED
                || next == Row.UNCHANGED
                || (row != Row.DELETED && next == Row.UPDATED)
                || (row == Row.UPDATED && next == Row.DELETED);
    }

    /** An update after the insert, which sets a circular reference for example, stays part of that insert. */
    void rowWritten(Row statement, @Nullable Object @Nullable [] before, @Nullable Object @Nullable [] after) {
        oldState = row == Row.UNCHANGED ? before : oldState;
        state = after;
        row = row == Row.INSERTED ? row : statement;
    }

    /** Notes the owner's state, which a change of only its collections needs for its subjects and for masking. */
    void ownerIs(@Nullable Object[] loadedState, boolean beingDeleted) {
        doomed = beingDeleted;
        if (row == Row.UNCHANGED) {
            oldState = loadedState;
            state = loadedState;
        }
    }

    /** A collection that is replaced is first removed and then created, so the first old content counts. */
    void collectionWritten(MappedCollection collection, @Nullable Object before, @Nullable Object after) {
        collectionsBefore.computeIfAbsent(collection, key -> reader.collection(collection, before));
        collectionsAfter.put(collection, reader.collection(collection, after));
    }

    /** Tells whether the flush failed between removing the collections of an entity and deleting its row. */
    boolean isUnfinishedDelete() {
        return doomed && row == Row.UNCHANGED;
    }

    EntityChange read() {
        EntityPersister persister = instance.persister();
        if (row == Row.DELETED) {
            Struct last = reader.entity(persister, instance.id(), oldState, true);
            collectionsBefore.forEach((collection, items) -> put(last, collection, items));
            return new EntityChange(instance.type(), last, null);
        }
        Struct after = reader.entity(persister, instance.id(), state, stateless);
        Struct before = row == Row.INSERTED ? null : reader.entity(persister, instance.id(), oldState, stateless);
        if (before != null && oldState != null && state != null) {
            reader.settleUnchanged(persister, oldState, state, before, after);
        }
        collectionsAfter.forEach((collection, items) -> put(after, collection, items));
        if (before != null) {
            collectionsBefore.forEach((collection, items) -> put(before, collection, items));
        }
        return new EntityChange(instance.type(), before, after);
    }

    /** Puts a collection in its place, which may be within embeddables. */
    private void put(Struct entity, MappedCollection collection, Object items) {
        List<String> path = collection.path();
        List<String> names = List.of(instance.persister().getPropertyNames());
        Type[] types = instance.persister().getPropertyTypes();
        Struct parent = entity;
        for (String step : path.subList(0, path.size() - 1)) {
            ComponentType embeddable = (ComponentType) types[names.indexOf(step)];
            // A copy, since the two states may share an embeddable that has not changed otherwise.
            Struct child = parent.get(step) instanceof Struct known
                    ? new Struct(known.type(), new TreeMap<>(known.properties()))
                    : new Struct(embeddable.getReturnedClass());
            parent.set(step, child);
            parent = child;
            names = List.of(embeddable.getPropertyNames());
            types = embeddable.getSubtypes();
        }
        parent.set(path.get(path.size() - 1), items);
    }
}
