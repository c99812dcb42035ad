package dev.counterfoil.cli.internal.record;

import dev.counterfoil.internal.json.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item of a record's {@code counterfoil.changes}.
 *
 * @param path a JSON Pointer, which is empty for the whole value
 * @param before null if the value was added
 * @param after null if the value was removed
 */
public record FieldChange(
        String path, @Nullable JsonValue before, @Nullable JsonValue after) {
    public static List<FieldChange> of(Entry entry) {
        return entry.items(Field.CHANGES).stream().map(FieldChange::read).toList();
    }

    /** Returns the path for people to read. */
    public String field() {
        return path.isEmpty() ? "(whole value)" : path;
    }

    /** An item that another tool has reshaped is shown whole, so that nothing of it is lost. */
    private static FieldChange read(JsonValue item) {
        return item.child("path")
                .map(path -> new FieldChange(
                        path.text(),
                        item.child("before").orElse(null),
                        item.child("after").orElse(null)))
                .orElseGet(() -> new FieldChange("", null, item));
    }
}
