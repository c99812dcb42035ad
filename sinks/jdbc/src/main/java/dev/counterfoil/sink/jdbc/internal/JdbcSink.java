package dev.counterfoil.sink.jdbc.internal;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.delivery.sink.DurableSink;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Delivers records to a table in PostgreSQL or H2. */
public final class JdbcSink implements DurableSink {
    private volatile @Nullable BatchWriter database;

    @Override
    public String name() {
        return "jdbc";
    }

    @Override
    public void open(Context context) {
        JdbcSettings settings = JdbcSettings.read(context);
        database = new BatchWriter(
                settings.connections(), new Tables(settings.schema(), settings.timeout()), settings.timeout());
    }

    @Override
    public void write(List<AuditRecord> records) throws RejectedException, SQLException, InterruptedException {
        List<Row> rows = new ArrayList<>(records.size());
        for (AuditRecord record : records) {
            rows.add(Row.of(record));
        }
        requireNonNull(database, "The sink is not open").insert(rows);
    }

    @Override
    public void close() {
        BatchWriter opened = database;
        if (opened != null) {
            opened.close();
        }
    }
}
