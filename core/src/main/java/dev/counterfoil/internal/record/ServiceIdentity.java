package dev.counterfoil.internal.record;

import dev.counterfoil.internal.json.JsonWriter;

/**
 * Where records come from.
 *
 * @param service {@code service.name}
 * @param node {@code service.node.name}
 */
public record ServiceIdentity(String service, String node) {

    /** Writes the {@code service} object. */
    public void writeTo(JsonWriter json) {
        json.name("service").beginObject().field("name", service);
        json.name("node").beginObject().field("name", node).endObject().endObject();
    }
}
