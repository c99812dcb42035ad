package dev.counterfoil.jpa.internal.hibernate;

import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.jpa.internal.EntityMapping;
import dev.counterfoil.jpa.internal.EntityTables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.boot.Metadata;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.mapping.Collection;
import org.hibernate.mapping.Component;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Property;
import org.hibernate.mapping.Selectable;
import org.hibernate.mapping.Value;
import org.hibernate.metamodel.spi.MappingMetamodelImplementor;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.CollectionType;
import org.hibernate.type.ComponentType;
import org.hibernate.type.ForeignKeyDirection;
import org.hibernate.type.OneToOneType;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/** The entities of one session factory: their types, their tables, and which of their properties they store. */
final class MappedEntities {

    private final MappingMetamodelImplementor metamodel;
    private final Map<String, EntityType> types = new HashMap<>();
    private final Map<String, MappedCollection> collections = new HashMap<>();
    private final EntityTables tables = new EntityTables();

    MappedEntities(SessionFactoryImplementor factory, Metadata metadata) {
        metamodel = factory.getMappingMetamodel();
        for (Collection collection : metadata.getCollectionBindings()) {
            if (!collection.isInverse()) {
                collections.put(collection.getRole(), MappedCollection.of(collection));
            }
        }
        for (PersistentClass entity : metadata.getEntityBindings()) {
            if (entity.getClassName() != null && entity.getJpaEntityName() != null) {
                add(entity);
            }
        }
    }

    @Nullable
    EntityType typeOf(String entityName) {
        return types.get(entityName);
    }

    EntityTables tables() {
        return tables;
    }

    EntityPersister persister(String entityName) {
        return metamodel.getEntityDescriptor(entityName);
    }

    EntityPersister persister(Class<?> entityClass) {
        return metamodel.getEntityDescriptor(entityClass);
    }

    /** Returns null for the {@code mappedBy} side of an association. */
    @Nullable
    MappedCollection collection(String role) {
        return collections.get(role);
    }

    /** Tells whether a property is the application's, and is not the {@code mappedBy} side of an association. */
    boolean isStored(String name, Type type) {
        if (type instanceof CollectionType collection) {
            return collections.containsKey(collection.getRole());
        }
        if (type instanceof OneToOneType association) {
            return association.getForeignKeyDirection() != ForeignKeyDirection.TO_PARENT;
        }
        return !(name.startsWith("_") && (name.endsWith("Backref") || name.equals("_identifierMapper")));
    }

    /** Returns the name of the id property or, with an {@code @IdClass}, the name of each. */
    static List<String> idProperties(EntityPersister persister) {
        String single = persister.getIdentifierPropertyName();
        return single != null
                ? List.of(single)
                : List.of(((ComponentType) persister.getIdentifierType()).getPropertyNames());
    }

    private void add(PersistentClass entity) {
        EntityPersister persister = persister(entity.getEntityName());
        EntityMapping mapping =
                new EntityMapping(persister.getMappedClass(), entity.getJpaEntityName(), idProperties(persister));
        describe(mapping, "", persister.getPropertyNames(), persister.getPropertyTypes());
        describeColumns(
                mapping,
                "",
                entity.getPropertyClosure(),
                entity.getRootClass().getKey().getSelectables());
        if (entity.getVersion() != null) {
            mapping.version(entity.getVersion().getName());
        }
        EntityType type = mapping.toType();
        types.put(persister.getEntityName(), type);
        for (Object table : persister.getPropertySpaces()) {
            tables.add(table.toString(), type);
        }
        addCollectionTables(type, persister.getPropertyTypes());
    }

    private void describe(EntityMapping mapping, String prefix, String[] names, Type[] propertyTypes) {
        for (int i = 0; i < names.length; i++) {
            if (!isStored(names[i], propertyTypes[i])) {
                continue;
            }
            String path = prefix + names[i];
            mapping.property(path);
            if (propertyTypes[i] instanceof ComponentType embeddable) {
                describe(mapping, path + ".", embeddable.getPropertyNames(), embeddable.getSubtypes());
            } else if (propertyTypes[i] instanceof org.hibernate.type.EntityType association) {
                mapping.association(path, idProperties(persister(association.getAssociatedEntityName())));
            }
        }
    }

    /** A generated value comes from the database or goes there, and the id's columns are written as the id. */
    private static void describeColumns(
            EntityMapping mapping, String prefix, List<Property> properties, List<Selectable> idColumns) {
        for (Property property : properties) {
            String path = prefix + property.getName();
            Value value = property.getValue();
            if (value instanceof Component embeddable) {
                describeColumns(mapping, path + ".", embeddable.getProperties(), idColumns);
            } else if (property.getValueGeneratorCreator() == null && !idColumns.containsAll(value.getSelectables())) {
                mapping.writtenBy(path, value.hasAnyInsertableColumns(), value.hasAnyUpdatableColumns());
            }
        }
    }

    private void addCollectionTables(EntityType owner, Type[] propertyTypes) {
        for (Type type : propertyTypes) {
            if (type instanceof ComponentType embeddable) {
                addCollectionTables(owner, embeddable.getSubtypes());
            } else if (type instanceof CollectionType property) {
                CollectionPersister collection = metamodel.getCollectionDescriptor(property.getRole());
                if (!collection.isInverse() && !collection.isOneToMany()) {
                    List.of(collection.getCollectionSpaces()).forEach(table -> tables.addCollection(table, owner));
                }
            }
        }
    }
}
