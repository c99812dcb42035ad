package dev.counterfoil.sink.jdbc.internal;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.internal.json.JsonValue;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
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

    private final String line;
    private final JsonValue record;
    private final String json;
    private final String id;
    private final OffsetDateTime time;
    private final @Nullable Long sequence;

    private Row(String line) {
        JsonValue parsed = JsonValue.parse(line);
        boolean storable = Jsonb.accepts(parsed);
        this.line = line;
        this.record = storable ? parsed : Jsonb.nearest(parsed);
        this.json = storable ? line : record.text();
        this.id = record.at("event.id").orElseThrow().text();
        this.time = Instant.parse(record.at("@timestamp").orElseThrow().text()).atOffset(ZoneOffset.UTC);
        this.sequence = record.at("event.sequence")
                .map(value -> Long.valueOf(value.text()))
                .orElse(null);
    }

    static Row of(AuditRecord record) throws RejectedException {
        try {
            return new Row(record.json());
        } catch (RuntimeException e) {
            throw new RejectedException("The record's event.id, @timestamp or event.sequence cannot be read", e);
        }
    }

    /** Sets the parameters of {@link Dialect#insertStatement}. */
    void bind(PreparedStatement insert) throws SQLException {
        int index = 1;
        insert.setString(index++, id);
        insert.setObject(index++, time);
        for (String path : TEXT_COLUMNS) {
            insert.setString(
                    index++, record.at(path).map(value -> cut(value.text())).orElse(null));
        }
        insert.setObject(index++, sequence, Types.BIGINT);
        insert.setString(index++, json);
        insert.setString(index, line);
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= MAX_COLUMN_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_COLUMN_LENGTH));
    }
}
