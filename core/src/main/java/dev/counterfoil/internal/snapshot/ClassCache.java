package dev.counterfoil.internal.snapshot;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/**
 * Keeps a value for each class without pinning a class loader.
 *
 * <p>A map would pin the loader of its keys, and a {@link ClassValue} on {@code String} would pin ours. So classes that
 * outlive this library go in a map, and the others carry their own value: softly, in case they outlive it after all.
 */
final class ClassCache<V> {
    private final Function<Class<?>, V> compute;
    private final Map<Class<?>, V> lasting = new ConcurrentHashMap<>();
    private final Slots<V> passing = new Slots<>();

    ClassCache(Function<Class<?>, V> compute) {
        this.compute = compute;
    }

    V get(Class<?> type) {
        V value = lasting.get(type);
        return value != null ? value : find(type);
    }

    private V find(Class<?> type) {
        if (outlivesUs(type)) {
            V value = compute.apply(type);
            lasting.put(type, value);
            return value;
        }
        AtomicReference<SoftReference<V>> slot = passing.get(type);
        SoftReference<V> kept = slot.get();
        V value = kept == null ? null : kept.get();
        if (value == null) {
            value = compute.apply(type);
            slot.set(new SoftReference<>(value));
        }
        return value;
    }

    private static boolean outlivesUs(Class<?> type) {
        ClassLoader theirs = type.getClassLoader();
        for (ClassLoader ours = ClassCache.class.getClassLoader(); ours != null; ours = ours.getParent()) {
            if (ours == theirs) {
                return true;
            }
        }
        return Supertypes.inJdk(type);
    }

    /** Holds only the JDK's types strongly. */
    private static final class Slots<V> extends ClassValue<AtomicReference<SoftReference<V>>> {
        @Override
        protected AtomicReference<SoftReference<V>> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    }
}
