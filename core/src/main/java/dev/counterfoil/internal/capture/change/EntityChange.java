package dev.counterfoil.internal.capture.change;

import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import org.jspecify.annotations.Nullable;

/**
 * One entity's insert, update or delete. Each state has the id properties too.
 *
 * @param before null for an insert
 * @param after null for a delete
 */
public record EntityChange(
        EntityType type, @Nullable Struct before, @Nullable Struct after) {

    boolean isUpdate() {
        return before != null && after != null;
    }

    String action() {
        return type.name() + (before == null ? ".insert" : after == null ? ".delete" : ".update");
    }
}
