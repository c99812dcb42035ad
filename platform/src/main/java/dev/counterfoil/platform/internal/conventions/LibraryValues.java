package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.Reflection.calling;
import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.snapshot.Conversion;
import dev.counterfoil.internal.snapshot.JsonNull;
import dev.counterfoil.internal.snapshot.Supertypes;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens the library types that hold data, which would otherwise be opaque. */
final class LibraryValues {
    private static final String JACKSON = "com.fasterxml.jackson.databind.node.";

    /** By type; a value's nearest one counts. */
    private static final Map<String, Function<Class<?>, Conversion>> KNOWN = Map.ofEntries(
            Map.entry("com.google.protobuf.MessageOrBuilder", ProtobufMessages::fields),
            Map.entry("com.google.protobuf.Descriptors$EnumValueDescriptor", type -> calling(type, "getName")),
            Map.entry("com.google.protobuf.ByteString", ProtobufMessages::bytes),
            Map.entry("jakarta.jms.Message", JmsMessages::envelope),
            Map.entry("jakarta.json.JsonString", type -> calling(type, "getString")),
            Map.entry("jakarta.json.JsonNumber", type -> calling(type, "bigDecimalValue")),
            Map.entry("jakarta.json.JsonValue", LibraryValues::jsonConstant),
            Map.entry("jakarta.json.JsonPatch", type -> calling(type, "toJsonArray")),
            Map.entry("jakarta.json.JsonMergePatch", type -> calling(type, "toJsonValue")),
            Map.entry("jakarta.ws.rs.core.Response", LibraryValues::status),
            Map.entry("javax.xml.datatype.XMLGregorianCalendar", type -> calling(type, "toGregorianCalendar")),
            Map.entry("org.jboss.resteasy.reactive.RestResponse", LibraryValues::status),
            Map.entry("org.eclipse.microprofile.reactive.messaging.Message", type -> calling(type, "getPayload")),
            Map.entry("org.jboss.resteasy.reactive.multipart.FilePart", LibraryValues::upload),
            Map.entry("io.vertx.ext.web.FileUpload", LibraryValues::upload),
            Map.entry("io.vertx.core.json.JsonObject", type -> calling(type, "getMap")),
            Map.entry("io.vertx.core.json.JsonArray", type -> calling(type, "getList")),
            Map.entry(JACKSON + "ObjectNode", LibraryValues::jacksonObject),
            Map.entry(JACKSON + "ArrayNode", LibraryValues::jacksonArray),
            Map.entry(JACKSON + "TextNode", type -> calling(type, "textValue")),
            Map.entry(JACKSON + "NumericNode", type -> calling(type, "numberValue")),
            Map.entry(JACKSON + "BooleanNode", type -> calling(type, "booleanValue")),
            Map.entry(JACKSON + "NullNode", type -> node -> JsonNull.VALUE));

    private LibraryValues() {}

    static Optional<Conversion> adapter(Class<?> type) {
        if (Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type)) {
            return Optional.empty();
        }
        return Supertypes.of(type).stream()
                .filter(each -> KNOWN.containsKey(each.getName()))
                .findFirst()
                .map(known -> requireNonNull(KNOWN.get(known.getName())).apply(known));
    }

    private static Conversion jsonConstant(Class<?> type) {
        Conversion kind = calling(type, "getValueType");
        return value -> switch (String.valueOf(kind.apply(value))) {
            case "TRUE" -> true;
            case "FALSE" -> false;
            default -> JsonNull.VALUE;
        };
    }

    /** Asking a response for its entity may consume it. */
    private static Conversion status(Class<?> type) {
        Conversion status = calling(type, "getStatus");
        return response -> Collections.singletonMap("status", status.apply(response));
    }

    /** What the client said of a file, and not where the server keeps it. */
    private static Conversion upload(Class<?> type) {
        Map<String, Conversion> facts = new LinkedHashMap<>();
        List.of("fileName", "contentType", "size").forEach(name -> facts.put(name, calling(type, name)));
        return file -> {
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            for (Map.Entry<String, Conversion> fact : facts.entrySet()) {
                values.put(fact.getKey(), fact.getValue().apply(file));
            }
            return values;
        };
    }

    private static Conversion jacksonObject(Class<?> type) {
        Conversion properties = calling(type, "properties");
        return node -> {
            @SuppressWarnings("unchecked") // Only read.
            Set<Map.Entry<Object, Object>> entries =
                    (Set<Map.Entry<Object, Object>>) requireNonNull(properties.apply(node));
            return InMemoryViews.map(entries, entries.size());
        };
    }

    private static Conversion jacksonArray(Class<?> type) {
        Conversion count = calling(type, "size");
        return node -> InMemoryViews.collection((Iterable<?>) node, (Integer) requireNonNull(count.apply(node)));
    }
}
