package dev.counterfoil.jpa.internal.eclipselink;

import dev.counterfoil.internal.snapshot.Mark;
import dev.counterfoil.internal.snapshot.PersistentValue.Entries;
import dev.counterfoil.internal.snapshot.PersistentValue.Items;
import dev.counterfoil.internal.snapshot.PersistentValue.Reference;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.indirection.IndirectContainer;
import org.eclipse.persistence.indirection.ValueHolderInterface;
import org.eclipse.persistence.internal.helper.DatabaseField;
import org.eclipse.persistence.internal.indirection.BackupValueHolder;
import org.eclipse.persistence.internal.indirection.DatabaseValueHolder;
import org.eclipse.persistence.internal.indirection.UnitOfWorkValueHolder;
import org.eclipse.persistence.internal.sessions.AbstractRecord;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.mappings.AggregateMapping;
import org.eclipse.persistence.mappings.CollectionMapping;
import org.eclipse.persistence.mappings.DatabaseMapping;
import org.eclipse.persistence.mappings.DirectCollectionMapping;
import org.eclipse.persistence.mappings.ObjectReferenceMapping;
import org.eclipse.persistence.mappings.OneToOneMapping;
import org.eclipse.persistence.mappings.foundation.AbstractDirectMapping;
import org.jspecify.annotations.Nullable;

/** Turns the present state of an entity into provider-neutral values. It never loads anything. */
final class StateReader {

    private final AbstractSession session;

    StateReader(AbstractSession session) {
        this.session = session;
    }

    /**
     * Reads an entity or an embeddable.
     *
     * @param withCollections false if its change set will tell what changed in them
     */
    Struct struct(ClassDescriptor descriptor, Object object, boolean withCollections) {
        Struct struct = new Struct(descriptor.getJavaClass());
        for (DatabaseMapping mapping : descriptor.getMappings()) {
            if (MappedEntities.isStored(mapping) && (withCollections || !(mapping instanceof CollectionMapping))) {
                struct.set(mapping.getAttributeName(), property(mapping, object, withCollections));
            }
        }
        return struct;
    }

    /** Reads what a property holds, or held. */
    @Nullable
    Object value(DatabaseMapping mapping, @Nullable Object value, boolean withCollections) {
        if (mapping instanceof CollectionMapping collection) {
            return collection(collection, value);
        } else if (value == null) {
            return null;
        } else if (mapping instanceof AggregateMapping) {
            return struct(descriptorOf(mapping, value), value, withCollections);
        } else if (mapping instanceof ObjectReferenceMapping association) {
            return value instanceof ValueHolderInterface<?> holder ? lazy(association, holder) : reference(value);
        }
        return value;
    }

    static boolean isLoaded(@Nullable Object collection) {
        return !(collection instanceof IndirectContainer<?> lazy && !lazy.isInstantiated())
                && !(collection instanceof ValueHolderInterface<?> holder && !holder.isInstantiated());
    }

    private @Nullable Object property(DatabaseMapping mapping, Object object, boolean withCollections) {
        ClassDescriptor owner = mapping.getDescriptor();
        if (owner.hasFetchGroupManager()
                && !owner.getFetchGroupManager().isAttributeFetched(object, mapping.getAttributeName())) {
            return Mark.unloaded(mapping.getAttributeAccessor().getAttributeClass());
        }
        return value(mapping, mapping.getAttributeValueFromObject(object), withCollections);
    }

    private Object collection(CollectionMapping mapping, @Nullable Object value) {
        if (!isLoaded(value)) {
            Class<?> container = mapping.getContainerPolicy().getContainerClass();
            return Mark.unloaded(List.<Class<?>>of(Map.class, Set.class, List.class).stream()
                    .filter(role -> role.isAssignableFrom(container))
                    .findFirst()
                    .orElse(Collection.class));
        }
        Object content = value instanceof ValueHolderInterface<?> holder ? holder.getValue() : value;
        if (mapping.getContainerPolicy().isMapPolicy()) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            if (content instanceof Map<?, ?> map) {
                map.forEach((key, item) -> entries.put(key(key), item(mapping, item)));
            }
            return new Entries(entries);
        }
        List<@Nullable Object> items = new ArrayList<>();
        if (content instanceof Collection<?> collection) {
            collection.forEach(item -> items.add(item(mapping, item)));
        }
        return new Items(items, mapping.getListOrderField() != null);
    }

    private @Nullable Object item(CollectionMapping mapping, @Nullable Object item) {
        if (item == null || mapping instanceof DirectCollectionMapping) {
            return item;
        }
        return mapping.isAggregateCollectionMapping()
                ? struct(descriptorOf(mapping, item), item, false)
                : reference(item);
    }

    /** A map's key is a basic value, an embeddable or an entity. */
    private Object key(Object key) {
        ClassDescriptor descriptor = session.getDescriptors().get(key.getClass());
        if (descriptor == null) {
            return key;
        }
        return descriptor.isDescriptorTypeAggregate() ? struct(descriptor, key, false) : reference(key);
    }

    private Reference reference(Object entity) {
        ClassDescriptor descriptor = session.getDescriptor(entity);
        Struct id = new Struct(descriptor.getJavaClass());
        for (DatabaseMapping mapping : MappedEntities.idMappings(descriptor)) {
            id.set(mapping.getAttributeName(), property(mapping, entity, false));
        }
        return new Reference(descriptor.getAlias(), id);
    }

    /** A lazy association has either the entity, perhaps in the shared cache, or the row with the foreign key. */
    private @Nullable Object lazy(ObjectReferenceMapping mapping, ValueHolderInterface<?> holder) {
        if (holder.isInstantiated()) {
            return holder.getValue() == null ? null : reference(holder.getValue());
        } else if (holder instanceof BackupValueHolder<?> backup && backup.getUnitOfWorkValueHolder() != null) {
            return lazy(mapping, backup.getUnitOfWorkValueHolder());
        } else if (holder instanceof UnitOfWorkValueHolder<?> clone && clone.getWrappedValueHolder() != null) {
            return lazy(mapping, clone.getWrappedValueHolder());
        }
        AbstractRecord row = holder instanceof DatabaseValueHolder<?> database ? database.getRow() : null;
        return row != null && mapping instanceof OneToOneMapping toOne
                ? column(toOne, row::get)
                : Mark.unloaded(mapping.getReferenceClass());
    }

    /** Builds the value of an id property, or of an association, from columns. */
    private @Nullable Object column(DatabaseMapping mapping, Function<DatabaseField, @Nullable Object> row) {
        if (mapping instanceof AbstractDirectMapping basic) {
            Object stored = row.apply(basic.getField());
            return stored == null ? null : basic.getObjectValue(stored, session);
        }
        ClassDescriptor target = mapping.getReferenceDescriptor();
        Struct struct = new Struct(target.getJavaClass());
        if (mapping instanceof OneToOneMapping toOne) {
            Map<DatabaseField, DatabaseField> foreignKeys = toOne.getTargetToSourceKeyFields();
            if (!foreignKeys.keySet().containsAll(target.getPrimaryKeyFields())) {
                return Mark.unloaded(target.getJavaClass());
            }
            for (DatabaseMapping id : MappedEntities.idMappings(target)) {
                struct.set(id.getAttributeName(), column(id, field -> row.apply(foreignKeys.get(field))));
            }
            return new Reference(target.getAlias(), struct);
        }
        target.getMappings().forEach(part -> struct.set(part.getAttributeName(), column(part, row)));
        return struct;
    }

    private ClassDescriptor descriptorOf(DatabaseMapping mapping, Object embeddable) {
        ClassDescriptor declared = mapping.getReferenceDescriptor();
        return declared.getJavaClass() == embeddable.getClass() ? declared : session.getDescriptor(embeddable);
    }
}
