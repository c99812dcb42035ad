package dev.counterfoil.internal.capture.change;

import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.util.Set;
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

    /** Returns the JSON Pointers of the properties that its record leaves out. */
    Set<String> excluded() {
        return before == null ? type.notInserted() : after == null ? type.excluded() : type.notUpdated();
    }

    String action() {
        return type.name() + (before == null ? ".insert" : after == null ? ".delete" : ".update");
    }
}
