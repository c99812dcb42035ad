package dev.counterfoil.sink.jdbc.internal;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.internal.json.JsonValue;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record as the columns of {@code counterfoil_record}. Only its id and time are required: a tombstone has little else. */
final class Row {
    /** In characters, which take at most four bytes each. PostgreSQL refuses an index entry over 2,704 bytes. */
    private static final int MAX_COLUMN_LENGTH = 512;

    private static final List<String> TEXT_COLUMNS = List.of(
            "counterfoil.kind",
            "counterfoil.phase",
            "event.action",
            "event.outcome",
            "user.name",
            "counterfoil.target",
            "http.request.id",
            "service.name",
            "service.node.name");

    /** The number of columns. */
    static final int WIDTH = TEXT_COLUMNS.size() + 5;

    private final @Nullable String[] values = new String[WIDTH];

    private Row(String line) {
        JsonValue parsed = JsonValue.parse(line);
        boolean storable = Jsonb.accepts(parsed);
        JsonValue record = storable ? parsed : Jsonb.nearest(parsed);
        int column = 0;
        values[column++] = record.at("event.id").orElseThrow().text();
        values[column++] =
                Instant.parse(record.at("@timestamp").orElseThrow().text()).toString();
        for (String path : TEXT_COLUMNS) {
            values[column++] = record.at(path).map(value -> cut(value.text())).orElse(null);
        }
        values[column++] = record.at("event.sequence")
                .map(value -> Long.valueOf(value.text()).toString())
                .orElse(null);
        values[column++] = storable ? null : record.text();
        values[column] = line;
    }

    static Row of(AuditRecord record) throws RejectedException {
        try {
            return new Row(record.json());
        } catch (RuntimeException e) {
            throw new RejectedException("The record's event.id, @timestamp or event.sequence cannot be read", e);
        }
    }

    /** Returns a column as text, by its place in the table. {@code record} is null where it is the same as the line. */
    @Nullable
    String value(int column) {
        return values[column];
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= MAX_COLUMN_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_COLUMN_LENGTH));
    }
}
