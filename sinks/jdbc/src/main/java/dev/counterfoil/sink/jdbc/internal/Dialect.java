package dev.counterfoil.sink.jdbc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What differs between the databases. */
enum Dialect {
    POSTGRESQL("postgresql.sql", """
            INSERT INTO counterfoil_record (event_id, occurred_at, kind, phase, action, outcome, user_name, target,
                request_id, service, node, sequence, record, line)
            SELECT event_id, CAST(occurred_at AS timestamptz), kind, phase, action, outcome, user_name, target,
                request_id, service, node, CAST(sequence AS bigint), CAST(coalesce(record, line) AS jsonb), line
            FROM unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) AS offered (event_id, occurred_at, kind, phase,
                action, outcome, user_name, target, request_id, service, node, sequence, record, line)""") {

        /** One array for each column, so that the server plans and runs one statement for the whole batch. */
        @Override
        void bind(PreparedStatement insert, List<Row> rows) throws SQLException {
            for (int column = 0; column < Row.WIDTH; column++) {
                @Nullable String[] values = new String[rows.size()];
                for (int row = 0; row < values.length; row++) {
                    values[row] = rows.get(row).value(column);
                }
                insert.setArray(column + 1, insert.getConnection().createArrayOf("text", values));
            }
            insert.addBatch();
        }

        /** With no conflict target, this needs no right to read, and suits a partitioned table's wider key. */
        @Override
        void insert(Connection connection, UnaryOperator<String> qualified, List<Row> rows) throws SQLException {
            String insert = qualified.apply(insertStatement);
            if (!hasRules(connection, qualified.apply("counterfoil_record"))) {
                execute(connection, insert + " ON CONFLICT DO NOTHING", rows);
            } else if (!insertUnlessPresent(connection, insert, rows)) {
                for (Row row : rows) {
                    insertUnlessPresent(connection, insert, List.of(row));
                }
            }
        }

        /** PostgreSQL refuses {@code ON CONFLICT} on a table with a rule, such as one that forbids updates. */
        private boolean hasRules(Connection connection, String table) throws SQLException {
            try (PreparedStatement query = connection.prepareStatement(
                    "SELECT 1 FROM pg_catalog.pg_class WHERE oid = to_regclass(?) AND relhasrules")) {
                query.setString(1, table);
                try (ResultSet result = query.executeQuery()) {
                    return result.next();
                }
            }
        }

        /** Inserts all the rows, or none if one is there already, and tells which. */
        private boolean insertUnlessPresent(Connection connection, String insert, List<Row> rows) throws SQLException {
            Savepoint before = connection.setSavepoint();
            boolean inserted = true;
            try {
                execute(connection, insert, rows);
            } catch (SQLException e) {
                if (!UNIQUE_VIOLATION.equals(e.getSQLState())) {
                    throw e;
                }
                connection.rollback(before);
                inserted = false;
            }
            connection.releaseSavepoint(before);
            return inserted;
        }

        /**
         * Has the server end the transaction if we vanish, so that it cannot block the next attempt, and makes a commit
         * wait for the disk. The settings last for this transaction only.
         */
        @Override
        void begin(Connection connection, Duration timeout) throws SQLException {
            try (PreparedStatement settings = connection.prepareStatement("""
                    SELECT current_setting('server_encoding'),
                        set_config('statement_timeout', ?, true),
                        set_config('idle_in_transaction_session_timeout', ?, true),
                        set_config('synchronous_commit',
                            replace(current_setting('synchronous_commit'), 'off', 'on'), true)""")) {
                settings.setString(1, Long.toString(timeout.toMillis()));
                settings.setString(2, Long.toString(timeout.toMillis()));
                try (ResultSet result = settings.executeQuery()) {
                    result.next();
                    if (!result.getString(1).equals("UTF8")) {
                        throw new UnsupportedDatabaseException(
                                "PostgreSQL in " + result.getString(1),
                                "Its encoding is " + result.getString(1) + ", and records need UTF8");
                    }
                }
            }
        }

        /** {@code IF NOT EXISTS} is not safe against a node that starts at the same moment. */
        @Override
        void lockForCreation(Statement statement) throws SQLException {
            statement.execute("SELECT pg_advisory_xact_lock(hashtext('dev.counterfoil'))");
        }
    },

    H2("h2.sql", """
            MERGE INTO counterfoil_record USING (VALUES (CAST(?1 AS varchar))) AS offered (id) ON event_id = offered.id
            WHEN NOT MATCHED THEN INSERT (event_id, occurred_at, kind, phase, action, outcome, user_name, target,
                request_id, service, node, sequence, record, line)
            VALUES (offered.id, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12,
                COALESCE(CAST(?13 AS varchar), CAST(?14 AS varchar)) FORMAT JSON, ?14)""");

    private static final String UNIQUE_VIOLATION = "23505";

    /** The statement that {@link #bind} fills. */
    final String insertStatement;

    private final String scriptName;

    Dialect(String scriptName, String insertStatement) {
        this.scriptName = "dev/counterfoil/sink/jdbc/" + scriptName;
        this.insertStatement = insertStatement;
    }

    static Dialect of(Connection connection) throws SQLException {
        String product = connection.getMetaData().getDatabaseProductName();
        return switch (product) {
            case "PostgreSQL" -> POSTGRESQL;
            case "H2" -> H2;
            default ->
                throw new UnsupportedDatabaseException(
                        product, "It is " + product + ", and the jdbc sink supports PostgreSQL and H2");
        };
    }

    /** Prepares the transaction that has just begun. */
    void begin(Connection connection, Duration timeout) throws SQLException {}

    void lockForCreation(Statement statement) throws SQLException {}

    /**
     * Inserts the rows that are not there yet.
     *
     * @param qualified puts the schema before the tables' names in a statement
     */
    void insert(Connection connection, UnaryOperator<String> qualified, List<Row> rows) throws SQLException {
        execute(connection, qualified.apply(insertStatement), rows);
    }

    /** Adds the rows to the statement's batch. */
    void bind(PreparedStatement insert, List<Row> rows) throws SQLException {
        for (Row row : rows) {
            for (int column = 0; column < Row.WIDTH; column++) {
                insert.setString(column + 1, row.value(column));
            }
            insert.addBatch();
        }
    }

    final void execute(Connection connection, String insert, List<Row> rows) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(insert)) {
            bind(statement, rows);
            statement.executeBatch();
        }
    }

    String scriptName() {
        return scriptName;
    }

    /** Returns the statements that create the tables. */
    String script() {
        try (InputStream script = requireNonNull(Dialect.class.getResourceAsStream("/" + scriptName), scriptName)) {
            return new String(script.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
