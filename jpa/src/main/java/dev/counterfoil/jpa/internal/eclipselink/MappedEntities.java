package dev.counterfoil.jpa.internal.eclipselink;

import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.jpa.internal.EntityMapping;
import dev.counterfoil.jpa.internal.EntityTables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.internal.helper.DatabaseField;
import org.eclipse.persistence.mappings.AggregateCollectionMapping;
import org.eclipse.persistence.mappings.AggregateMapping;
import org.eclipse.persistence.mappings.DatabaseMapping;
import org.eclipse.persistence.mappings.DirectCollectionMapping;
import org.eclipse.persistence.mappings.ForeignReferenceMapping;
import org.eclipse.persistence.mappings.ManyToManyMapping;
import org.eclipse.persistence.mappings.OneToOneMapping;
import org.eclipse.persistence.sessions.Session;
import org.jspecify.annotations.Nullable;

/** The entities of one persistence unit: their types, their tables, and which of their properties they store. */
final class MappedEntities {

    private final Map<Class<?>, EntityType> types = new HashMap<>();
    private final EntityTables tables = new EntityTables();

    /** Reads the mapping of a session that has logged in. */
    MappedEntities(Session session) {
        session.getDescriptors().values().stream()
                .filter(descriptor -> !descriptor.isDescriptorTypeAggregate() && !descriptor.isDescriptorForInterface())
                .forEach(this::add);
    }

    @Nullable
    EntityType typeOf(ClassDescriptor descriptor) {
        return types.get(descriptor.getJavaClass());
    }

    EntityTables tables() {
        return tables;
    }

    /** Tells whether a property is the application's, and is not the {@code mappedBy} side of an association. */
    static boolean isStored(DatabaseMapping mapping) {
        if (mapping instanceof OneToOneMapping toOne) { // EclipseLink does not keep its mappedBy.
            return toOne.hasRelationTableMechanism()
                    ? !toOne.isReadOnly()
                    : !toOne.getForeignKeyFields().isEmpty();
        }
        return !mapping.isMultitenantPrimaryKeyMapping()
                && !(mapping instanceof ForeignReferenceMapping association && association.getMappedBy() != null);
    }

    /** Tells whether a kind of statement writes a property, given what says so of a column. */
    static boolean isWritten(DatabaseMapping mapping, Predicate<DatabaseField> written) {
        return !mapping.isReadOnly()
                && (mapping.getFields().isEmpty()
                        || mapping.getFields().stream().anyMatch(written));
    }

    /** Returns the mapping of the id property or, with an {@code @IdClass}, that of each. */
    static List<DatabaseMapping> idMappings(ClassDescriptor descriptor) {
        List<DatabaseMapping> declared = descriptor.getMappings().stream()
                .filter(mapping -> mapping.isJPAId() && isStored(mapping) && !mapping.hasMapsIdValue())
                .toList();
        return !declared.isEmpty()
                ? declared
                : descriptor.getObjectBuilder().getPrimaryKeyMappings().stream()
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
    }

    private static List<String> idProperties(ClassDescriptor descriptor) {
        return idMappings(descriptor).stream()
                .map(DatabaseMapping::getAttributeName)
                .toList();
    }

    private void add(ClassDescriptor descriptor) {
        EntityMapping entity =
                new EntityMapping(descriptor.getJavaClass(), descriptor.getAlias(), idProperties(descriptor));
        describe(entity, "", descriptor, descriptor.getPrimaryKeyFields());
        DatabaseField version = descriptor.usesOptimisticLocking()
                ? descriptor.getOptimisticLockingPolicy().getWriteLockField()
                : null;
        DatabaseMapping versionMapping =
                version == null ? null : descriptor.getObjectBuilder().getMappingForField(version);
        if (versionMapping != null) {
            entity.version(versionMapping.getAttributeName());
        }
        EntityType type = entity.toType();
        types.put(descriptor.getJavaClass(), type);
        descriptor.getTables().forEach(table -> tables.add(table.getName(), type));
        addCollectionTables(type, descriptor);
    }

    private static void describe(
            EntityMapping entity, String prefix, ClassDescriptor descriptor, List<DatabaseField> idColumns) {
        for (DatabaseMapping mapping : descriptor.getMappings()) {
            if (!isStored(mapping)) {
                continue;
            }
            String path = prefix + mapping.getAttributeName();
            entity.property(path);
            if (mapping instanceof AggregateMapping) {
                describe(entity, path + ".", mapping.getReferenceDescriptor(), idColumns);
                continue;
            }
            if (mapping instanceof OneToOneMapping) {
                entity.association(path, idProperties(mapping.getReferenceDescriptor()));
            }
            // A table per tenant has no columns yet at login, and the id's columns are written as the id.
            List<DatabaseField> columns = mapping.getFields();
            if (columns != null && !idColumns.containsAll(columns)) {
                entity.writtenBy(
                        path,
                        isWritten(mapping, DatabaseField::isInsertable),
                        isWritten(mapping, DatabaseField::isUpdatable));
            }
        }
    }

    private void addCollectionTables(EntityType owner, ClassDescriptor descriptor) {
        for (DatabaseMapping mapping : descriptor.getMappings()) {
            if (mapping instanceof AggregateMapping) {
                addCollectionTables(owner, mapping.getReferenceDescriptor());
            } else if (mapping instanceof DirectCollectionMapping values) {
                tables.addCollection(values.getReferenceTableName(), owner);
            } else if (mapping instanceof AggregateCollectionMapping) {
                mapping.getReferenceDescriptor()
                        .getTables()
                        .forEach(table -> tables.addCollection(table.getName(), owner));
            } else if (mapping instanceof ManyToManyMapping links && isStored(mapping)) {
                tables.addCollection(links.getRelationTableName(), owner);
            }
        }
    }
}
