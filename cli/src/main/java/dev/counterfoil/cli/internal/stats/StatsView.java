package dev.counterfoil.cli.internal.stats;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.stats.Statistics.Row;
import dev.counterfoil.cli.internal.text.Csv;
import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.cli.internal.text.TextTable;
import dev.counterfoil.cli.internal.text.TextTable.Cell;
import dev.counterfoil.cli.internal.text.TextTable.Column;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Prints statistics, for people or for programs. */
public final class StatsView {
    private record Shown(Column column, Function<Row, Cell> cell) {}

    /** A column for programs. An empty value is absent. */
    private record Exported(String name, boolean numeric, Function<Row, String> value) {}

    private static final List<Exported> EXPORTED = List.of(
            new Exported("count", true, row -> Long.toString(row.tally().count())),
            new Exported("errors", true, row -> Long.toString(row.tally().errors())),
            new Exported("error_rate", true, row -> share(row.tally().errorRate())),
            new Exported("p50_ms", true, row -> millis(row.tally().percentile(50))),
            new Exported("p95_ms", true, row -> millis(row.tally().percentile(95))),
            new Exported("p99_ms", true, row -> millis(row.tally().percentile(99))),
            new Exported(
                    "estimated_count", true, row -> Long.toString(row.tally().estimatedCount())),
            new Exported("estimated_error_rate", true, row -> share(row.tally().estimatedErrorRate())),
            new Exported("service", false, row -> row.key().service()),
            new Exported("kind", false, row -> row.key().kind()),
            new Exported("action", false, row -> row.key().action()));

    private final Output out;
    private final List<Row> rows;

    public StatsView(Output out, Statistics statistics) {
        this.out = out;
        rows = statistics.rows();
    }

    public void table() {
        List<Shown> shown = new ArrayList<>();
        shown.add(number("COUNT", tally -> Units.count(tally.count())));
        shown.add(new Shown(
                Column.number("ERRORS"),
                row -> new Cell(
                        row.tally().errors() > 0 ? TextStyle.BAD : TextStyle.FAINT,
                        Units.percent(row.tally().errorRate()))));
        for (int percent : List.of(50, 95, 99)) {
            shown.add(number("P" + percent, tally -> Units.duration(tally.percentile(percent))));
        }
        if (rows.stream().anyMatch(row -> row.tally().isSampled())) {
            shown.add(number("EST. COUNT", tally -> Units.count(tally.estimatedCount())));
            shown.add(number("EST. ERRORS", tally -> Units.percent(tally.estimatedErrorRate())));
        }
        if (rows.stream().map(row -> row.key().service()).distinct().count() > 1) {
            shown.add(new Shown(Column.text("SERVICE"), row -> Cell.of(row.key().service())));
        }
        shown.add(new Shown(Column.text("KIND"), row -> Cell.of(row.key().kind())));
        shown.add(new Shown(Column.text("ACTION"), row -> Cell.of(row.key().action())));
        TextTable table = new TextTable(out, shown.stream().map(Shown::column).toList(), rows.size());
        for (Row row : rows) {
            table.add(shown.stream().map(column -> column.cell().apply(row)).toList());
        }
    }

    public void json() {
        for (Row row : rows) {
            JsonWriter json = new JsonWriter(new Bytes(256)).beginObject();
            for (Exported column : EXPORTED) {
                String value = column.value().apply(row);
                if (!value.isEmpty() && column.numeric()) {
                    json.name(column.name()).literal(value);
                } else if (!value.isEmpty()) {
                    json.field(column.name(), value);
                }
            }
            out.say(TextStyle.PLAIN, json.endObject().bytes().toString());
        }
    }

    public void csv() {
        Csv.write(out, EXPORTED.stream().map(Exported::name).toList());
        for (Row row : rows) {
            Csv.write(
                    out,
                    EXPORTED.stream().map(column -> column.value().apply(row)).toList());
        }
    }

    private static Shown number(String heading, Function<ActionStatistics, String> figure) {
        return new Shown(Column.number(heading), row -> Cell.of(figure.apply(row.tally())));
    }

    private static String share(double share) {
        return Units.plain(BigDecimal.valueOf(share).round(new MathContext(4)));
    }

    private static String millis(long nanos) {
        return nanos == Entry.ABSENT ? "" : Units.plain(Units.roundedMillis(nanos));
    }
}
