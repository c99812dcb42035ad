package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.BeanProperties.JSONB;

import dev.counterfoil.internal.snapshot.Annotations;
import dev.counterfoil.internal.snapshot.Conversion;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Applies {@code @JsonbTypeAdapter} and {@code @JsonbTypeSerializer}. */
final class JsonbAdapters {

    private JsonbAdapters() {}

    /** Returns the conversion that annotations ask for.  */
    static Optional<Conversion> of(Annotations annotations) {
        return annotations
                .value(JSONB + "JsonbTypeSerializer", "value", Object.class)
                .map(type -> conversion((Class<?>) type, "serialize", 3))
                .or(() -> annotations
                        .value(JSONB + "JsonbTypeAdapter", "value", Object.class)
                        .map(type -> conversion((Class<?>) type, "adaptToJson", 1)));
    }

    private static Conversion conversion(Class<?> type, String methodName, int parameters) {
        Object instance;
        try {
            instance = Reflection.instantiate(type);
        } catch (ReflectiveOperationException failure) {
            // It may be there to redact, so the value is never shown without it.
            return value -> {
                throw failure;
            };
        }
        Method method = Arrays.stream(type.getMethods())
                .filter(each -> each.getName().equals(methodName) && each.getParameterCount() == parameters)
                .min(Comparator.comparing(Method::isBridge))
                .orElseThrow();
        method.trySetAccessible();
        Class<?> accepted = method.getParameterTypes()[0];
        return value -> {
            // The snapshot has already opened any Optional.
            Object original = accepted == Optional.class ? Optional.of(value) : value;

            return parameters == 1 ? method.invoke(instance, original) : TreeGenerator.run(instance, method, original);
        };
    }
}
