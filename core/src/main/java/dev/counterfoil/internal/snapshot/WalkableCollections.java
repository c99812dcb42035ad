package dev.counterfoil.internal.snapshot;

import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The one rule for which collections and maps Counterfoil may iterate: those known to be none the worse for it. Any
 * other may be a cursor that can be read once, or may compute or fetch its items.
 */
public final class WalkableCollections {
    /** Marks a collection or map of Counterfoil's own, made over data that is known to be in memory. */
    public interface InMemory {}

    /** Types whose every subtype holds its items in memory. */
    private static final Set<String> TYPES = Set.of(
            InMemory.class.getName(),
            "com.google.common.collect.ImmutableCollection",
            "com.google.common.collect.ImmutableMap",
            "jakarta.json.JsonStructure");

    /** The same for the classes whose names begin with one of these. */
    private static final List<String> PREFIXES = List.of(
            "com.google.common.collect.Immutable",
            "com.google.common.collect.HashBiMap",
            "com.google.protobuf.",
            "jakarta.ws.rs.core.MultivaluedHashMap",
            "kotlin.collections.ArrayAsCollection",
            "kotlin.collections.ArrayDeque",
            "kotlin.collections.ArraysKt",
            "kotlin.collections.Empty",
            "kotlin.collections.builders.",
            "kotlin.enums.",
            "kotlinx.collections.immutable.implementations.",
            "org.bson.Document",
            "org.eclipse.collections.impl.list.immutable.",
            "org.eclipse.collections.impl.map.immutable.",
            "org.eclipse.collections.impl.set.immutable.",
            "org.glassfish.jersey.internal.util.collection.MultivaluedStringMap",
            "org.pcollections.");

    /** The methods through which a subclass of {@code ArrayList} or its kin could take over an iteration. */
    private static final Set<String> ITERATING = Set.of("iterator", "listIterator", "size", "entrySet", "values");

    private static final ClassCache<Boolean> KNOWN = new ClassCache<>(WalkableCollections::decide);

    private WalkableCollections() {}

    public static boolean isCollectionOrMap(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    /** Tells whether a class's instances may be iterated, once {@link #behind} has returned them. */
    public static boolean includes(Class<?> type) {
        return KNOWN.get(type);
    }

    /**
     * Returns the value itself, unless it is one of the JDK's wrappers around a collection that may not be iterated.
     * Then it returns that collection, or a {@link Mark} if there is none to be had.
     */
    public static Object behind(Object value) {
        if (!CollectionViews.isView(value.getClass()) || !includes(value.getClass())) {
            return value;
        }
        Object backing = CollectionViews.backing(value);
        if (includes(backing.getClass())) {
            return value;
        }
        if (isCollectionOrMap(backing.getClass())) {
            return backing;
        }
        // The serial form of an immutable collection, such as List.of(), takes the collection's place.
        String name = backing.getClass().getName();
        return name.equals("java.util.CollSer")
                        || name.equals("java.util.EnumSet$SerializationProxy")
                        || hasKnownPrefix(name)
                ? value
                : OpaqueTypes.mark(value.getClass());
    }

    private static boolean decide(Class<?> type) {
        if (!isCollectionOrMap(type) || OpaqueTypes.untouchable(type)) {
            return false;
        }
        if (Supertypes.inJdk(type)) {
            // A view that cannot be serialised, such as the sublist of an AbstractList, never reveals its collection.
            return type.getName().startsWith("java.")
                    && (!CollectionViews.isView(type) || Serializable.class.isAssignableFrom(type));
        }
        return hasKnownPrefix(type.getName())
                || Supertypes.of(type).stream().anyMatch(each -> TYPES.contains(each.getName()))
                || inheritsIteration(type);
    }

    private static boolean hasKnownPrefix(String className) {
        return PREFIXES.stream().anyMatch(className::startsWith);
    }

    /** Recognises {@code class Tags extends ArrayList<String> {}}, which iterates as its superclass does. */
    private static boolean inheritsIteration(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return parent != null
                && !(Supertypes.inJdk(parent) && Modifier.isAbstract(parent.getModifiers()))
                && includes(parent)
                && Stream.of(type.getDeclaredMethods()).noneMatch(method -> ITERATING.contains(method.getName()));
    }
}
