package dev.counterfoil.jpa.internal.eclipselink;

import dev.counterfoil.internal.capture.change.EntityChange;
import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.internal.helper.DatabaseField;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.internal.sessions.AggregateChangeRecord;
import org.eclipse.persistence.internal.sessions.ChangeRecord;
import org.eclipse.persistence.internal.sessions.CollectionChangeRecord;
import org.eclipse.persistence.internal.sessions.DeferrableChangeRecord;
import org.eclipse.persistence.internal.sessions.DirectCollectionChangeRecord;
import org.eclipse.persistence.internal.sessions.DirectMapChangeRecord;
import org.eclipse.persistence.internal.sessions.ObjectChangeSet;
import org.eclipse.persistence.mappings.CollectionMapping;
import org.eclipse.persistence.mappings.DatabaseMapping;
import org.eclipse.persistence.mappings.foundation.AbstractDirectMapping;
import org.jspecify.annotations.Nullable;

/** Works out the two states of an update from the entity and its change set, which holds the old values. */
final class UpdateReader {

    private final AbstractSession session;
    private final StateReader reader;

    UpdateReader(AbstractSession session) {
        this.session = session;
        this.reader = new StateReader(session);
    }

    EntityChange read(EntityType type, ClassDescriptor descriptor, Object entity, ObjectChangeSet changes) {
        Struct after = reader.struct(descriptor, entity, false);
        return new EntityChange(type, undo(changes, entity, after), after);
    }

    /** Returns the state before the changes, and adds the collections that changed to the state after them. */
    private Struct undo(ObjectChangeSet changes, Object object, Struct after) {
        Struct before = new Struct(after.type(), new TreeMap<>(after.properties()));
        for (Object each : changes.getChanges()) {
            ChangeRecord change = (ChangeRecord) each;
            DatabaseMapping mapping = change.getMapping();
            if (MappedEntities.isStored(mapping) && MappedEntities.isWritten(mapping, DatabaseField::isUpdatable)) {
                before.set(
                        mapping.getAttributeName(), undo(change, mapping.getAttributeValueFromObject(object), after));
            }
        }
        return before;
    }

    private @Nullable Object undo(ChangeRecord change, @Nullable Object current, Struct after) {
        DatabaseMapping mapping = change.getMapping();
        String name = mapping.getAttributeName();
        if (mapping instanceof CollectionMapping collection && change instanceof DeferrableChangeRecord record) {
            Versions versions = versions(collection, record, current);
            after.set(name, reader.value(mapping, versions.after(), false));
            return reader.value(mapping, versions.before(), false);
        }
        if (change instanceof AggregateChangeRecord embeddable
                && embeddable.getChangedObject() instanceof ObjectChangeSet inner
                && !inner.isNew()
                && current != null
                && after.get(name) instanceof Struct struct) {
            return undo(inner, current, struct);
        }
        Object old = change.getOldValue();
        return isStoredAlike(mapping, old, current) ? after.get(name) : reader.value(mapping, old, false);
    }

    /** A collection before and after, or only the items that left it and those that joined it. */
    private record Versions(
            @Nullable Object before, @Nullable Object after) {}

    /** A woven entity can add to a list without loading it, and then only the difference is known. */
    private Versions versions(CollectionMapping mapping, DeferrableChangeRecord change, @Nullable Object current) {
        if (change.getOriginalCollection() != null
                || (mapping.getListOrderField() != null && StateReader.isLoaded(current))) {
            return new Versions(change.getOldValue(), current);
        } else if (change instanceof DirectMapChangeRecord map) {
            return new Versions(map.getRemoveObjects(), map.getAddObjects());
        } else if (change instanceof DirectCollectionChangeRecord values) {
            return new Versions(repeated(values.getRemoveObjectMap()), repeated(values.getAddObjectMap()));
        }
        CollectionChangeRecord entities = (CollectionChangeRecord) change;
        return new Versions(
                entities(mapping, entities.getRemoveObjectList().keySet(), ObjectChangeSet::getOldKey),
                entities(mapping, entities.getAddObjectList().keySet(), ObjectChangeSet::getNewKey));
    }

    private static List<Object> repeated(Map<?, ?> counts) {
        List<Object> items = new ArrayList<>();
        counts.forEach((item, count) -> items.addAll(Collections.nCopies((Integer) count, item)));
        return items;
    }

    private Object entities(
            CollectionMapping mapping, Collection<ObjectChangeSet> items, Function<ObjectChangeSet, Object> key) {
        if (!mapping.getContainerPolicy().isMapPolicy()) {
            return items.stream().map(ObjectChangeSet::getUnitOfWorkClone).toList();
        }
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (ObjectChangeSet item : items) {
            Object entity = item.getUnitOfWorkClone();
            entries.put(
                    Objects.requireNonNullElseGet(
                            key.apply(item), () -> mapping.getContainerPolicy().keyFrom(entity, session)),
                    entity);
        }
        return entries;
    }

    /** A converted value without {@code equals} looks changed whenever it is set, so its column's value decides. */
    private boolean isStoredAlike(DatabaseMapping mapping, @Nullable Object before, @Nullable Object after) {
        return mapping instanceof AbstractDirectMapping basic
                && basic.hasConverter()
                && Objects.deepEquals(basic.getFieldValue(before, session), basic.getFieldValue(after, session));
    }
}
