package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.Conversion;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks behind {@code Collections.unmodifiableList} and its kin, in which entities often hand out a lazy collection.
 *
 * <p>Every method of such a view would load the collection, and its field is closed to reflection. Serialisation is the
 * one way in: it offers the field's value for replacement before it touches it.
 */
final class ReadOnlyViews {

    private ReadOnlyViews() {}

    static Optional<Conversion> whenLoaded(Class<?> type) {
        return isView(type) ? Optional.of(ReadOnlyViews::lazyContentOrSelf) : Optional.empty();
    }

    private static boolean isView(Class<?> type) {
        String name = type.getName();
        return name.startsWith("java.util.Collections$Unmodifiable") && !name.endsWith("Entry");
    }

    private static Object lazyContentOrSelf(Object view) throws IOException {
        try (Probe probe = new Probe()) {
            probe.writeObject(view);
            return probe.lazy == null ? view : probe.lazy;
        }
    }

    private static final class Probe extends ObjectOutputStream {
        private @Nullable Object lazy;

        Probe() throws IOException {
            super(OutputStream.nullOutputStream());
            enableReplaceObject(true);
        }

        @Override
        protected @Nullable Object replaceObject(Object part) {
            String name = part.getClass().getName();
            if (name.startsWith("org.hibernate.") || name.startsWith("org.eclipse.persistence.")) {
                lazy = part;
            }
            return isView(part.getClass()) ? part : null;
        }
    }
}
