package dev.counterfoil.internal.capture.change;

import dev.counterfoil.internal.snapshot.Snapshots;
import java.util.List;
import java.util.Set;

/**
 * One entity class, and how its changes are recorded.
 *
 * @param name the entity's name in queries, such as {@code Customer}
 * @param annotated whether the class itself asks to be audited
 * @param subjects templates over its properties
 * @param excluded the JSON Pointers of the properties to leave out, such as {@code /version}
 * @param notInserted those to leave out of an insert: the excluded ones, and the columns that it does not write
 * @param notUpdated the same for an update
 */
public record EntityType(
        Class<?> javaType,
        String name,
        List<String> idProperties,
        boolean annotated,
        List<SubjectTemplate> subjects,
        Set<String> excluded,
        Set<String> notInserted,
        Set<String> notUpdated)
        implements Snapshots.Entity {}
