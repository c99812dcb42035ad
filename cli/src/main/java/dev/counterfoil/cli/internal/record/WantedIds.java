package dev.counterfoil.cli.internal.record;

import java.util.List;
import java.util.function.Predicate;

/** The only records that a reader has use for: those in which one of the fields has one of the ids. */
public record WantedIds(List<Field> fields, List<String> ids) implements Predicate<Entry> {
    @Override
    public boolean test(Entry entry) {
        return fields.stream().anyMatch(field -> entry.has(field) && ids.contains(entry.text(field)));
    }
}
