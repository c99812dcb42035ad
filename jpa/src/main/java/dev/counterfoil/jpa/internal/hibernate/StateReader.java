package dev.counterfoil.jpa.internal.hibernate;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.internal.snapshot.Mark;
import dev.counterfoil.internal.snapshot.PersistentValue.Entries;
import dev.counterfoil.internal.snapshot.PersistentValue.Items;
import dev.counterfoil.internal.snapshot.PersistentValue.Reference;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hibernate.bytecode.enhance.spi.LazyPropertyInitializer;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.hibernate.type.CollectionType;
import org.hibernate.type.ComponentType;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/** Turns the state that Hibernate holds of an entity into provider-neutral values. It never loads anything. */
final class StateReader {

    private final MappedEntities entities;

    StateReader(MappedEntities entities) {
        this.entities = entities;
    }

    /**
     * Reads an entity's id and state.
     *
     * @param state null if Hibernate does not know it, as for the old state in a stateless session
     * @param withCollections false if the events of the collections will tell what changed in them
     */
    Struct entity(EntityPersister persister, Object id, @Nullable Object @Nullable [] state, boolean withCollections) {
        Struct entity = id(persister, id);
        fill(entity, persister.getPropertyNames(), persister.getPropertyTypes(), state, withCollections);
        return entity;
    }

    /** Gives each property that an update did not change in the database the very same value in both states. */
    void settleUnchanged(
            EntityPersister persister,
            @Nullable Object[] oldState,
            @Nullable Object[] state,
            Struct before,
            Struct after) {
        String[] names = persister.getPropertyNames();
        Type[] types = persister.getPropertyTypes();
        for (int i = 0; i < names.length; i++) {
            if (!persister.getPropertyUpdateability()[i] || isUnfetched(state[i])) {
                after.set(names[i], before.get(names[i]));
            } else if (isStoredAlike(types[i], oldState[i], state[i])) {
                before.set(names[i], after.get(names[i]));
            }
        }
    }

    /** Reads a collection's items from the collection itself, or from Hibernate's snapshot of it. */
    Object collection(MappedCollection mapping, @Nullable Object content) {
        if (isUnfetched(content) || (content instanceof PersistentCollection<?> lazy && !lazy.wasInitialized())) {
            return Mark.unloaded(mapping.container());
        }
        Type index = mapping.index();
        if (index != null && Map.class.isAssignableFrom(mapping.container())) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            if (content instanceof Map<?, ?> map) {
                map.forEach((key, item) ->
                        entries.put(requireNonNull(value(index, key, false)), value(mapping.element(), item, false)));
            }
            return new Entries(entries);
        }
        List<@Nullable Object> items = new ArrayList<>();
        itemsOf(content).forEach(item -> items.add(value(mapping.element(), item, false)));
        return new Items(items, index != null);
    }

    private void fill(
            Struct struct,
            String[] names,
            Type[] types,
            @Nullable Object @Nullable [] values,
            boolean withCollections) {
        for (int i = 0; i < names.length; i++) {
            if (entities.isStored(names[i], types[i]) && (withCollections || !types[i].isCollectionType())) {
                Object value = values == null ? LazyPropertyInitializer.UNFETCHED_PROPERTY : values[i];
                struct.set(names[i], value(types[i], value, withCollections));
            }
        }
    }

    private @Nullable Object value(Type type, @Nullable Object value, boolean withCollections) {
        if (value == null) {
            return null;
        } else if (isUnfetched(value)) {
            return Mark.unloaded(type.getReturnedClass());
        } else if (type instanceof CollectionType collection) {
            return collection(requireNonNull(entities.collection(collection.getRole())), value);
        } else if (type.isAssociationType()) {
            return reference(value);
        } else if (type instanceof ComponentType embeddable) {
            Struct struct = new Struct(value.getClass());
            fill(
                    struct,
                    embeddable.getPropertyNames(),
                    embeddable.getSubtypes(),
                    embeddable.getPropertyValues(value),
                    withCollections);
            return struct;
        }
        return value;
    }

    private Reference reference(Object entity) {
        LazyInitializer proxy = HibernateProxy.extractLazyInitializer(entity);
        if (proxy != null) {
            return reference(entities.persister(proxy.getEntityName()), proxy.getInternalIdentifier());
        }
        EntityPersister persister = entities.persister(entity.getClass());
        return reference(persister, persister.getIdentifierMapping().getIdentifier(entity));
    }

    private Reference reference(EntityPersister persister, @Nullable Object id) {
        EntityType type = entities.typeOf(persister.getEntityName());
        return new Reference(type == null ? persister.getEntityName() : type.name(), id(persister, id));
    }

    private Struct id(EntityPersister persister, @Nullable Object id) {
        Struct struct = new Struct(persister.getMappedClass());
        Object value = value(persister.getIdentifierType(), id, false);
        if (persister.getIdentifierPropertyName() != null) {
            struct.set(persister.getIdentifierPropertyName(), value);
        } else if (value instanceof Struct parts) {
            parts.properties().forEach(struct::set);
        }
        return struct;
    }

    /** A converted value without {@code equals} looks changed at every flush, so its column's value decides. */
    private static boolean isStoredAlike(Type type, @Nullable Object before, @Nullable Object after) {
        if (before == null || after == null || isUnfetched(before) || !(type instanceof JdbcMapping basic)) {
            return false;
        }
        return type.isEqual(before, after)
                || (basic.getValueConverter() != null
                        && Objects.deepEquals(
                                basic.convertToRelationalValue(before), basic.convertToRelationalValue(after)));
    }

    /** The snapshot of a set, or of a bag with ids, is a map to the items. */
    private static Collection<?> itemsOf(@Nullable Object content) {
        if (content instanceof Collection<?> items) {
            return items;
        } else if (content instanceof Map<?, ?> snapshot) {
            return snapshot.values();
        }
        Object array = content instanceof PersistentCollection<?> holder ? holder.getValue() : content;
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = 0; array != null && i < Array.getLength(array); i++) {
            items.add(Array.get(array, i));
        }
        return items;
    }

    private static boolean isUnfetched(@Nullable Object value) {
        return value == LazyPropertyInitializer.UNFETCHED_PROPERTY;
    }
}
