package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.WalkableCollections.InMemory;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** Presents a library's data as a collection or map without copying it, so that a snapshot's limits bound the work. */
final class InMemoryViews {
    private InMemoryViews() {}

    static <T> Collection<T> collection(Iterable<T> items, int size) {
        return new ItemsView<>(items, size);
    }

    static Map<Object, Object> map(Iterable<Map.Entry<Object, Object>> entries, int size) {
        return new EntriesView(new ItemsView<>(entries, size));
    }

    private static final class ItemsView<T> extends AbstractSet<T> implements InMemory {
        private final Iterable<T> items;
        private final int size;

        ItemsView(Iterable<T> items, int size) {
            this.items = items;
            this.size = size;
        }

        @Override
        public Iterator<T> iterator() {
            return items.iterator();
        }

        @Override
        public int size() {
            return size;
        }
    }

    private static final class EntriesView extends AbstractMap<Object, Object> implements InMemory {
        private final Set<Map.Entry<Object, Object>> entries;

        EntriesView(Set<Map.Entry<Object, Object>> entries) {
            this.entries = entries;
        }

        @Override
        public Set<Map.Entry<Object, Object>> entrySet() {
            return entries;
        }
    }
}
