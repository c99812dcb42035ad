package dev.counterfoil.internal.snapshot;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Stored state as a persistence provider reports it, with nothing lazy in it. Each value inside is another of these, a
 * basic value such as a string, or {@link Mark#unloaded}.
 */
public sealed interface PersistentValue {

    /** The properties of an entity, an embeddable or a composite id. The type says which of them are masked. */
    record Struct(Class<?> type, SortedMap<String, @Nullable Object> properties) implements PersistentValue {

        /** Creates one with no properties yet. */
        public Struct(Class<?> type) {
            this(type, new TreeMap<>());
        }

        public void set(String name, @Nullable Object value) {
            properties.put(name, value);
        }

        public @Nullable Object get(String name) {
            return properties.get(name);
        }
    }

    /** An association, as the name and the id properties of the entity that it leads to. */
    record Reference(String entity, Struct id) implements PersistentValue {}

    /** A collection. It is ordered if the database stores the position of each item. */
    record Items(List<@Nullable Object> items, boolean ordered) implements PersistentValue {}

    /** A map. */
    record Entries(Map<Object, @Nullable Object> entries) implements PersistentValue {}
}
