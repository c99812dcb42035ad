package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RequestHead;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Copies what JAX-RS knows of a message. */
public final class HttpMessages {
    private HttpMessages() {}

    public static RequestHead requestLine(String method, URI uri, MultivaluedMap<String, String> headers) {
        return new RequestHead(method, uri.getRawPath(), uri.getRawQuery(), Headers.of(headers), null);
    }

    /** Copies outgoing headers, whose values may be any object. */
    public static Headers outgoing(MultivaluedMap<String, Object> values) {
        Headers headers = new Headers();
        values.forEach((name, list) -> list.forEach(value -> headers.add(name, text(value))));
        return headers;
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
