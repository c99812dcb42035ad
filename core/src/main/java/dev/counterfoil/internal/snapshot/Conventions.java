package dev.counterfoil.internal.snapshot;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** What libraries outside the JDK add to a class's appearance. Asked once for each class. */
public interface Conventions {
    /** The defaults of JSON-B, with none of its annotations. */
    Conventions NONE = new Conventions() {};

    /**
     * Returns, for a class whose instances may be lazily loaded, what gives the loaded object or {@link Mark#unloaded}.
     * It runs before anything else touches the value.
     */
    default Optional<Conversion> whenLoaded(Class<?> type) {
        return Optional.empty();
    }

    /** Returns what converts the values of a class that has no renderer. */
    default Optional<Conversion> adapter(Class<?> type) {
        return Optional.empty();
    }

    /** Returns the names in a request that annotations such as {@code @QueryParam} bind a property to. */
    default List<String> boundNames(Annotations annotations, String javaName) {
        return List.of();
    }

    /** Returns the names of the fields that a getter's own code reads, as far as that can be told. */
    default List<String> fieldsReadBy(Method getter) {
        return List.of();
    }

    /** Returns the properties to write, in order, given all that a bean declares in the default order. */
    default List<Property> properties(Class<?> type, List<Declaration> declarations) {
        return declarations.stream()
                .filter(Declaration::visible)
                .map(declared -> new Property(declared.name(), declared, declared.reader(), null, false))
                .toList();
    }
}
