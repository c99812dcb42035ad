package dev.counterfoil.cli.internal.show;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.internal.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A record's request or response headers, in order, with one item for each value. */
record RecordedHeaders(List<Header> all) {
    record Header(String name, String value) {}

    static RecordedHeaders of(Entry entry, Field field) {
        List<Header> all = new ArrayList<>();
        entry.members(field).forEach((name, values) -> {
            for (JsonValue value : values instanceof JsonValue.Items array ? array.items() : List.of(values)) {
                all.add(new Header(name.toLowerCase(Locale.ROOT), value.text()));
            }
        });
        return new RecordedHeaders(all);
    }

    Optional<String> first(String name) {
        return all.stream()
                .filter(header -> header.name().equals(name))
                .map(Header::value)
                .findFirst();
    }
}
