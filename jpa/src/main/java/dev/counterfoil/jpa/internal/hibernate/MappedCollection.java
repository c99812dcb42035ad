package dev.counterfoil.jpa.internal.hibernate;

import java.util.List;
import org.hibernate.mapping.Collection;
import org.hibernate.mapping.IndexedCollection;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A collection that its owner stores.
 *
 * @param path the properties that lead to it, through any embeddables: {@code [address, phones]}
 * @param container its Java type, such as {@code Set}
 * @param index the type of a map's keys or a list's stored positions; null for other collections
 */
record MappedCollection(
        List<String> path,
        Class<?> container,
        Type element,
        @Nullable Type index) {

    static MappedCollection of(Collection mapping) {
        String path = mapping.getRole().substring(mapping.getOwnerEntityName().length() + 1);
        return new MappedCollection(
                List.of(path.split("\\.", -1)),
                mapping.getCollectionType().getReturnedClass(),
                mapping.getElement().getType(),
                mapping instanceof IndexedCollection indexed
                        ? indexed.getIndex().getType()
                        : null);
    }
}
