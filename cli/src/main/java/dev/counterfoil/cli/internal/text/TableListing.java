package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.record.Captions;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.text.TextTable.Cell;
import dev.counterfoil.cli.internal.text.TextTable.Column;
import java.util.ArrayList;
import java.util.List;

/** Lists records for a person to read, one to a line. */
public final class TableListing implements Listing {
    private static final int SERVICE_COLUMN = 1;
    private static final int ROWS_TO_MEASURE = 200;

    private final TextTable table;
    private final boolean services;
    private final boolean starts;

    /**
     * Begins a table.
     *
     * @param services whether to say which service wrote each record
     * @param starts whether all start records are listed, and not only those of unfinished work
     * @param live whether each row is wanted at once
     */
    public TableListing(Output out, boolean services, boolean starts, boolean live) {
        this.services = services;
        this.starts = starts;
        List<Column> columns = List.of(
                Column.text("TIME (UTC)"),
                Column.text("SERVICE"),
                Column.text("KIND"),
                Column.text("RESULT"),
                Column.number("DURATION"),
                Column.text("USER"),
                Column.text("REQUEST"),
                Column.text("WHAT"));
        table = new TextTable(out, shown(columns), live ? 1 : ROWS_TO_MEASURE);
    }

    @Override
    public void add(Entry entry) {
        String type = entry.text(Field.ERROR_TYPE);
        String error = type.isEmpty() ? "" : "  (" + type.substring(type.lastIndexOf('.') + 1) + ")";
        String security = entry.has(Field.SECURITY) ? "  [" + Visible.cut(Captions.security(entry), 80) + "]" : "";
        table.add(shown(List.of(
                new Cell(TextStyle.FAINT, Units.time(entry.began())),
                Cell.of(Visible.cut(entry.text(Field.SERVICE), 24)),
                Cell.of(Visible.cut(entry.kind(), 12)),
                new Cell(
                        TextStyle.of(entry),
                        starts && entry.isStart() ? "started" : Visible.cut(Captions.result(entry), 12)),
                Cell.of(Units.duration(entry.number(Field.DURATION))),
                Cell.of(Visible.cut(entry.text(Field.USER), 32)),
                new Cell(TextStyle.FAINT, Visible.cut(entry.text(Field.REQUEST), 200)),
                Cell.of(Visible.cut(Captions.title(entry), 160) + security + Visible.cut(error, 80)))));
    }

    @Override
    public void finish() {
        table.flush();
    }

    private <T> List<T> shown(List<T> all) {
        List<T> shown = new ArrayList<>(all);
        if (!services) {
            shown.remove(SERVICE_COLUMN);
        }
        return shown;
    }
}
