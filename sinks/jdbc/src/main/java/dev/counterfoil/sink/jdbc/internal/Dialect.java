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
import java.sql.Statement;
import java.time.Duration;

/** What differs between the databases. */
enum Dialect {
    POSTGRESQL(
            "postgresql.sql",
            // With no conflict target, this needs no right to read, and suits a partitioned table's wider key.
            """
            INSERT INTO counterfoil_record (event_id, occurred_at, kind, phase, action, outcome, user_name, target,
                request_id, service, node, sequence, record, line)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, CAST(? AS jsonb), ?) ON CONFLICT DO NOTHING""") {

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
                        throw new SQLException("Its encoding is " + result.getString(1) + ", and records need UTF8");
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
            MERGE INTO counterfoil_record USING (VALUES (CAST(? AS varchar))) AS offered (id) ON event_id = offered.id
            WHEN NOT MATCHED THEN INSERT (event_id, occurred_at, kind, phase, action, outcome, user_name, target,
                request_id, service, node, sequence, record, line)
            VALUES (offered.id, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ? FORMAT JSON, ?)""");

    private final String scriptName;
    private final String insert;

    Dialect(String scriptName, String insert) {
        this.scriptName = "dev/counterfoil/sink/jdbc/" + scriptName;
        this.insert = insert;
    }

    static Dialect of(Connection connection) throws SQLException {
        String product = connection.getMetaData().getDatabaseProductName();
        return switch (product) {
            case "PostgreSQL" -> POSTGRESQL;
            case "H2" -> H2;
            default -> throw new SQLException("It is " + product + ", and the jdbc sink supports PostgreSQL and H2");
        };
    }

    /** Prepares the transaction that has just begun. */
    void begin(Connection connection, Duration timeout) throws SQLException {}

    void lockForCreation(Statement statement) throws SQLException {}

    /** Returns the statement that {@link Row#bind} fills, and that skips a row which is already there. */
    String insert() {
        return insert;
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
