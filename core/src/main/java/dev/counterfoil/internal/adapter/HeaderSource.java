package dev.counterfoil.internal.adapter;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The headers of a message in a runtime's own form. They are copied before the call that takes them returns. */
@FunctionalInterface
public interface HeaderSource {
    HeaderSource NONE = line -> {};

    /** Passes each name and value on, once for each value. */
    void forEach(BiConsumer<String, @Nullable String> line);

    static HeaderSource of(Map<String, List<String>> grouped) {
        return line -> grouped.forEach((name, values) -> values.forEach(value -> line.accept(name, value)));
    }
}
