package dev.counterfoil.adapters.internal.jaxrs;

import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.Problem;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.RuntimeDelegate;
import org.jspecify.annotations.Nullable;

/** Converts between JAX-RS's messages and the seam's. */
public final class JaxrsMessages {
    private JaxrsMessages() {}

    public static Response toResponse(Problem problem) {
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .entity(problem.body())
                .build();
    }

    /** Returns outgoing headers, whose values may be any object, as text. */
    public static HeaderSource headers(MultivaluedMap<String, Object> values) {
        return line -> values.forEach((name, list) -> list.forEach(value -> line.accept(name, text(value))));
    }

    private static @Nullable String text(@Nullable Object value) {
        if (value == null || value instanceof String) {
            return (String) value;
        }
        return text(value.getClass(), value);
    }

    private static <T> String text(Class<T> type, Object value) {
        RuntimeDelegate.HeaderDelegate<T> delegate =
                RuntimeDelegate.getInstance().createHeaderDelegate(type);
        return delegate == null ? value.toString() : delegate.toString(type.cast(value));
    }
}
