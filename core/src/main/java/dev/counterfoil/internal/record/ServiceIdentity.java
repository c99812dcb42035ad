package dev.counterfoil.internal.record;

import dev.counterfoil.internal.json.JsonWriter;

/**
 * Where records come from.
 *
 * @param service {@code service.name}
 * @param node {@code service.node.name}
 */
public record ServiceIdentity(String service, String node) {

    /** The version of the Elastic Common Schema that records follow. */
    private static final String ECS_VERSION = "8.11.0";

    /** Writes the {@code ecs} and {@code service} objects, which are the same in every record. */
    public void writeTo(JsonWriter json) {
        json.name("ecs").beginObject().field("version", ECS_VERSION).endObject();
        json.name("service").beginObject().field("name", service);
        json.name("node").beginObject().field("name", node).endObject().endObject();
    }
}
