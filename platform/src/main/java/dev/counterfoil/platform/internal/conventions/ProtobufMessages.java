package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.Reflection.calling;
import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.snapshot.Conversion;
import dev.counterfoil.internal.snapshot.Mark;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a Protocol Buffers message as its JSON mapping has it: the fields that are set, under their JSON names. */
final class ProtobufMessages {
    private ProtobufMessages() {}

    static Conversion fields(Class<?> messageOrBuilder) {
        Conversion allFields = calling(messageOrBuilder, "getAllFields");
        Class<?> descriptor =
                Reflection.classBeside(messageOrBuilder, "com.google.protobuf.Descriptors$FieldDescriptor");
        Conversion name = calling(descriptor, "getJsonName");
        Conversion isMap = calling(descriptor, "isMapField");
        return message -> {
            Map<Object, Object> fields = new LinkedHashMap<>();
            for (Map.Entry<?, ?> field : ((Map<?, ?>) requireNonNull(allFields.apply(message))).entrySet()) {
                Object value = field.getValue();
                fields.put(
                        name.apply(field.getKey()),
                        Boolean.TRUE.equals(isMap.apply(field.getKey()))
                                ? asMap((List<?>) value, messageOrBuilder)
                                : value);
            }
            return fields;
        };
    }

    static Conversion bytes(Class<?> byteString) {
        Conversion size = calling(byteString, "size");
        return bytes -> Mark.binary((Integer) requireNonNull(size.apply(bytes)));
    }

    /** A map field is a list of entries. As a map, its keys are names that masking sees. */
    private static Map<Object, Object> asMap(List<?> entries, Class<?> messageOrBuilder) {
        Class<?> entry = Reflection.classBeside(messageOrBuilder, "com.google.protobuf.MapEntry");
        Conversion key = calling(entry, "getKey");
        Conversion value = calling(entry, "getValue");
        return InMemoryViews.map(
                () -> entries.stream()
                        .map(each -> Map.entry(read(key, each), read(value, each)))
                        .iterator(),
                entries.size());
    }

    private static Object read(Conversion getter, Object entry) {
        try {
            return requireNonNull(getter.apply(entry));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
