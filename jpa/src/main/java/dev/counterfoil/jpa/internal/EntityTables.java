package dev.counterfoil.jpa.internal;

import dev.counterfoil.internal.capture.change.ChangeRecorder;
import dev.counterfoil.internal.capture.change.EntityType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Knows which entities each table stores, to tell whose rows a bulk statement changes. Read-only once it is filled. */
public final class EntityTables {

    private final Map<String, List<Owner>> owners = new HashMap<>();

    /** A bulk statement that changed an audited entity, with no literal left in it. */
    public record Match(ChangeRecorder recorder, EntityType type, String statement) {}

    private record Owner(EntityType type, boolean ofCollection) {}

    /** Adds a table that holds an entity's own rows. */
    public void add(String table, EntityType type) {
        add(table, new Owner(type, false));
    }

    /** Adds a table that holds one of an entity's collections. */
    public void addCollection(String table, EntityType type) {
        add(table, new Owner(type, true));
    }

    /**
     * Finds the audited entity that a statement changes; of a hierarchy that shares the table, the topmost.
     *
     * @param handWritten false if the provider made the SQL. It then clears a collection's table only as a step of
     *     deleting the entities, which has a statement of its own
     */
    public Optional<Match> match(String sql, boolean handWritten) {
        SqlStatement statement = new SqlStatement(sql);
        for (String table : statement.changedTables()) {
            for (Owner owner : owners.getOrDefault(table, List.of())) {
                ChangeRecorder recorder =
                        handWritten || !owner.ofCollection() ? ChangeRecorders.of(owner.type()) : null;
                if (recorder != null) {
                    return Optional.of(new Match(recorder, owner.type(), statement.withoutLiterals()));
                }
            }
        }
        return Optional.empty();
    }

    private void add(String table, Owner owner) {
        List<Owner> all = owners.computeIfAbsent(SqlStatement.tableName(table), name -> new ArrayList<>());
        all.add(owner);
        all.sort(Comparator.comparing(Owner::ofCollection)
                .thenComparingInt(each -> depth(each.type().javaType()))
                .thenComparing(each -> each.type().name()));
    }

    private static int depth(Class<?> type) {
        return type.getSuperclass() == null ? 0 : 1 + depth(type.getSuperclass());
    }
}
