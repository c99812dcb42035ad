package dev.counterfoil.internal.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The container's beans, for sinks. */
public interface Beans {
    Beans NONE = new Beans() {
        @Override
        public <T> Optional<T> find(Class<T> type, @Nullable String name) {
            return Optional.empty();
        }
    };

    /** Returns the one bean of a type that has the name or, for null, the default qualifier. */
    <T> Optional<T> find(Class<T> type, @Nullable String name);
}
