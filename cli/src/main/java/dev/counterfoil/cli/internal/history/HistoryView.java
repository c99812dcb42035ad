package dev.counterfoil.cli.internal.history;

import dev.counterfoil.cli.internal.record.Captions;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.record.FieldChange;
import dev.counterfoil.cli.internal.text.Csv;
import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.cli.internal.text.TextTable;
import dev.counterfoil.cli.internal.text.TextTable.Cell;
import dev.counterfoil.cli.internal.text.TextTable.Column;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.cli.internal.text.Visible;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.json.JsonWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints changes with a row for each field that changed. */
public final class HistoryView {
    private static final int SHORT_VALUE = 48;

    /** The columns of CSV, and the members of JSON. */
    private static final List<String> COLUMNS = List.of(
            "timestamp",
            "user",
            "action",
            "target",
            "path",
            "before",
            "after",
            "transaction",
            "statement",
            "count",
            "request_id",
            "event_id");

    /** One changed field, or with no field a record that lists none, such as that of a bulk statement. */
    private record Row(Entry entry, @Nullable FieldChange change) {
        /** Returns the value in one of the {@link #COLUMNS}. */
        Optional<JsonValue> value(String column) {
            Optional<FieldChange> field = Optional.ofNullable(change);
            return switch (column) {
                case "timestamp" -> text(entry.text(Field.TIMESTAMP));
                case "user" -> text(entry.text(Field.USER));
                case "action" -> text(entry.text(Field.ACTION));
                case "target" -> text(entry.text(Field.TARGET));
                case "path" -> field.map(changed -> new JsonValue.Text(changed.path()));
                case "before" -> field.map(FieldChange::before);
                case "after" -> field.map(FieldChange::after);
                case "transaction" -> text(entry.transaction());
                case "statement", "count" ->
                    Optional.ofNullable(entry.members(Field.DETAILS).get(column));
                case "request_id" -> text(entry.text(Field.REQUEST));
                case "event_id" -> text(entry.text(Field.ID));
                default -> throw new IllegalArgumentException(column);
            };
        }

        private static Optional<JsonValue> text(String value) {
            return value.isEmpty() ? Optional.empty() : Optional.of(new JsonValue.Text(value));
        }
    }

    private final Output out;
    private final List<Entry> changes;

    public HistoryView(Output out, List<Entry> changes) {
        this.out = out;
        this.changes = changes;
    }

    /** Prints a table for people. Unless it is to be {@code full}, long values are shortened. */
    public void table(boolean full) {
        List<Column> columns = Stream.of("TIME (UTC)", "USER", "ACTION", "FIELD", "BEFORE", "AFTER", "REQUEST")
                .map(Column::text)
                .toList();
        TextTable table = new TextTable(out, columns, 1000);
        rows().forEach(row -> table.add(cells(row, full ? Integer.MAX_VALUE : SHORT_VALUE)));
        table.flush();
    }

    public void json() {
        rows().forEach(row -> {
            JsonWriter json = new JsonWriter(new Bytes(256)).beginObject();
            COLUMNS.forEach(column -> row.value(column).ifPresent(value -> value.writeTo(json.name(column))));
            out.json(json.endObject().bytes().toString());
        });
    }

    public void csv() {
        Csv.write(out, COLUMNS);
        rows().forEach(row -> Csv.write(
                out,
                COLUMNS.stream()
                        .map(column -> row.value(column).map(JsonValue::text).orElse(""))
                        .toList()));
    }

    private Stream<Row> rows() {
        return changes.stream().flatMap(entry -> {
            List<FieldChange> fields = FieldChange.of(entry);
            return fields.isEmpty()
                    ? Stream.of(new Row(entry, null))
                    : fields.stream().map(field -> new Row(entry, field));
        });
    }

    private static List<Cell> cells(Row row, int width) {
        Entry entry = row.entry();
        FieldChange change = row.change();
        String mark = switch (entry.transaction()) {
            case "", "committed" -> "";
            case "rolled_back" -> " (rolled back)";
            default -> " (outcome unknown)";
        };
        String field = change != null
                ? change.field()
                : row.value("count")
                        .map(count -> "(rows: " + count.text() + ")")
                        .orElse("");
        String before = row.value("before").map(Captions::json).orElse("");
        String after = row.value("after")
                .map(Captions::json)
                .or(() -> row.value("statement").map(JsonValue::text))
                .orElse("");
        return List.of(
                new Cell(TextStyle.FAINT, Units.time(entry.began())),
                Cell.of(Visible.cut(entry.text(Field.USER), width)),
                new Cell(
                        mark.isEmpty() ? TextStyle.PLAIN : TextStyle.DOUBTFUL,
                        Visible.cut(entry.text(Field.ACTION), width) + mark),
                Cell.of(Visible.cut(field, width)),
                Cell.of(Visible.cut(before, width)),
                Cell.of(Visible.cut(after, width)),
                new Cell(TextStyle.FAINT, entry.text(Field.REQUEST)));
    }
}
