package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.Conversion;
import dev.counterfoil.internal.snapshot.Mark;
import dev.counterfoil.internal.snapshot.Supertypes;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Asks Hibernate and EclipseLink whether an object is loaded, in the ways that never load it. */
final class LazyState {
    static final String ENHANCED = "org.hibernate.engine.spi.PersistentAttributeInterceptable";

    private static final String PROXY = "org.hibernate.proxy.HibernateProxy";
    private static final String COLLECTION = "org.hibernate.collection.spi.PersistentCollection";
    private static final String INDIRECT = "org.eclipse.persistence.indirection.IndirectContainer";

    private LazyState() {}

    static Optional<Conversion> whenLoaded(Class<?> type) {
        return Supertypes.named(PROXY, type)
                .map(marker -> proxy(marker, type))
                .or(() -> Supertypes.named(COLLECTION, type)
                        .map(marker -> ifTrue(Reflection.calling(marker, "wasInitialized"), role(type))))
                .or(() -> Supertypes.named(INDIRECT, type)
                        .map(marker -> ifTrue(Reflection.calling(marker, "isInstantiated"), role(type))))
                .or(() -> Supertypes.named(ENHANCED, type).map(marker -> ifTrue(isInitialized(marker), type)));
    }

    /** Returns a static method of the {@code Hibernate} class that belongs with one of its interfaces. */
    static Method hibernate(Class<?> marker, String name, Class<?>... parameters) {
        return Reflection.method(Reflection.classBeside(marker, "org.hibernate.Hibernate"), name, parameters);
    }

    private static Conversion proxy(Class<?> marker, Class<?> type) {
        Conversion loaded = isInitialized(marker);
        Method unproxy = hibernate(marker, "unproxy", Object.class);
        Mark unloaded = Mark.unloaded(type.getSuperclass());
        return proxy -> Boolean.TRUE.equals(loaded.apply(proxy)) ? unproxy.invoke(null, proxy) : unloaded;
    }

    private static Conversion isInitialized(Class<?> marker) {
        Method isInitialized = hibernate(marker, "isInitialized", Object.class);
        return value -> isInitialized.invoke(null, value);
    }

    private static Conversion ifTrue(Conversion loaded, Class<?> shownAs) {
        Mark unloaded = Mark.unloaded(shownAs);
        return value -> Boolean.TRUE.equals(loaded.apply(value)) ? value : unloaded;
    }

    private static Class<?> role(Class<?> collection) {
        return Stream.<Class<?>>of(List.class, Set.class, Map.class)
                .filter(role -> role.isAssignableFrom(collection))
                .findFirst()
                .orElse(Collection.class);
    }
}
