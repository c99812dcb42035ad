package dev.counterfoil.quarkus.internal.http;

import dev.counterfoil.internal.adapter.HeaderSource;
import io.vertx.core.MultiMap;

/** Presents Vert.x's headers as the seam takes them. */
final class VertxHeaders {
    private VertxHeaders() {}

    /** Returns the headers without HTTP/2's pseudo-headers. */
    static HeaderSource of(MultiMap map) {
        return line -> map.forEach((name, value) -> {
            if (!name.startsWith(":")) {
                line.accept(name, value);
            }
        });
    }
}
