package dev.counterfoil.internal.snapshot;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the collection behind one of the JDK's wrappers and views, such as {@code Collections.unmodifiableList}.
 *
 * <p>Every method of a view would touch that collection, and its field is closed to reflection. Serialisation is the
 * one way in: it offers a field's value for replacement before it reads any of that value's state.
 */
final class CollectionViews {
    /** The JDK's classes that can stand in front of a collection of any class. */
    private static final List<String> PREFIXES = List.of(
            "java.util.AbstractList$",
            "java.util.AbstractMap$",
            "java.util.Collections$AsLIFOQueue",
            "java.util.Collections$Checked",
            "java.util.Collections$SequencedSetFromMap",
            "java.util.Collections$SetFromMap",
            "java.util.Collections$Synchronized",
            "java.util.Collections$Unmodifiable",
            "java.util.ReverseOrder",
            "java.util.SequencedMap$");

    private static final ClassCache<Boolean> VIEWS = new ClassCache<>(type ->
            WalkableCollections.isCollectionOrMap(type) && PREFIXES.stream().anyMatch(type.getName()::startsWith));

    private CollectionViews() {}

    static boolean isView(Class<?> type) {
        return VIEWS.get(type);
    }

    /** Returns what is behind any number of serialisable wrappers, or else that collection's serial form. */
    static Object backing(Object view) {
        try (BackingProbe probe = new BackingProbe()) {
            probe.writeObject(view);
            return requireNonNull(probe.backing);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class BackingProbe extends ObjectOutputStream {
        private @Nullable Object backing;

        BackingProbe() throws IOException {
            super(OutputStream.nullOutputStream());
            enableReplaceObject(true);
        }

        @Override
        protected @Nullable Object replaceObject(Object part) {
            if (backing == null && part instanceof Serializable && isView(part.getClass())) {
                return part;
            }
            if (backing == null) {
                backing = part;
            }
            return null;
        }
    }
}
