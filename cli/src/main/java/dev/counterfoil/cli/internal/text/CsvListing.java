package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import java.util.List;

/** Lists records for a spreadsheet. Each column has the name and the value of a field. */
public final class CsvListing implements Listing {
    private static final List<Field> COLUMNS = List.of(
            Field.TIMESTAMP,
            Field.SERVICE,
            Field.NODE,
            Field.KIND,
            Field.PHASE,
            Field.ACTION,
            Field.OUTCOME,
            Field.STATUS,
            Field.DURATION,
            Field.USER,
            Field.CLIENT_IP,
            Field.METHOD,
            Field.PATH,
            Field.QUERY,
            Field.TARGET,
            Field.MESSAGE,
            Field.ERROR_TYPE,
            Field.ERROR_MESSAGE,
            Field.REQUEST,
            Field.TRACE,
            Field.ID,
            Field.PARENT,
            Field.SUBJECTS,
            Field.SECURITY,
            Field.ATTEMPTED_USER,
            Field.TRANSACTION);

    private final Output out;

    public CsvListing(Output out) {
        this.out = out;
        // A spreadsheet would take the @ of @timestamp for a formula.
        Csv.write(
                out,
                COLUMNS.stream().map(field -> field.path().replace("@", "")).toList());
    }

    @Override
    public void add(Entry entry) {
        Csv.write(out, COLUMNS.stream().map(entry::text).toList());
    }
}
