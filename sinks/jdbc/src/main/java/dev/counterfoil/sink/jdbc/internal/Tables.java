package dev.counterfoil.sink.jdbc.internal;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The stored format: {@code counterfoil_record}, and {@code counterfoil_schema}, which holds its version. */
final class Tables {
    private static final int VERSION = 1;
    private static final int ABSENT = 0;
    private static final Pattern NAMES = Pattern.compile("\\bcounterfoil_(record|schema)\\b");
    /** PostgreSQL's SQL state for a missing table, and H2's three. */
    private static final Set<String> NO_SUCH_TABLE = Set.of("42P01", "42S02", "42S03", "42S04");

    private final String qualifier;
    private final Duration timeout;

    Tables(Optional<String> schema, Duration timeout) {
        this.qualifier = schema.map(name -> name + ".").orElse("");
        this.timeout = timeout;
    }

    /** Inserts in the caller's transaction. The version is read every time, as a newer node may upgrade at any time. */
    void insert(Connection connection, List<Row> rows) throws SQLException {
        Dialect dialect = Dialect.of(connection);
        dialect.begin(connection, timeout);
        int version = version(connection);
        if (version == ABSENT) {
            // In PostgreSQL the failed query has spoilt the transaction.
            connection.rollback();
            dialect.begin(connection, timeout);
            create(connection, dialect);
            connection.commit();
            dialect.begin(connection, timeout);
            version = version(connection);
        }
        if (version != VERSION) {
            throw new SQLException(qualified("counterfoil_schema") + " is at version " + version
                    + ", and this release of Counterfoil writes only version " + VERSION + ". Upgrade Counterfoil.");
        }
        dialect.insert(connection, this::qualified, rows);
    }

    private int version(Connection connection) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet result = query.executeQuery(qualified("SELECT max(version) FROM counterfoil_schema"))) {
            result.next();
            return result.getInt(1);
        } catch (SQLException e) {
            if (e.getSQLState() != null && NO_SUCH_TABLE.contains(e.getSQLState())) {
                return ABSENT;
            }
            throw e;
        }
    }

    private void create(Connection connection, Dialect dialect) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            dialect.lockForCreation(statement);
            statement.execute(qualified(dialect.script()));
        } catch (SQLException e) {
            throw new SQLException(
                    "The tables are missing and cannot be created. Run " + dialect.scriptName()
                            + " from the sink's jar.",
                    e.getSQLState(),
                    e);
        }
    }

    private String qualified(String sql) {
        return NAMES.matcher(sql).replaceAll(qualifier + "$0");
    }
}
