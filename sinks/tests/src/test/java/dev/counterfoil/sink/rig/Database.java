package dev.counterfoil.sink.rig;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A database, as its administrator sees it. */
public abstract class Database implements Destination {
    private final String url;
    private final String user;

    Database(String url, String user) {
        this.url = url;
        this.user = user;
    }

    public static Database newH2() {
        return new Database("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1", "sa") {
            @Override
            public void stop() {
                throw new UnsupportedOperationException("An embedded database has no server");
            }

            @Override
            public void start() {}
        };
    }

    public String url() {
        return url;
    }

    public String user() {
        return user;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, "");
    }

    public void execute(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Returns each row as its columns with a bar between them. */
    public List<String> query(String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            while (result.next()) {
                List<String> columns = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    columns.add(result.getString(column));
                }
                rows.add(String.join("|", columns));
            }
        }
        return rows;
    }

    @Override
    public String sink() {
        return "jdbc";
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("counterfoil.jdbc.url", url, "counterfoil.jdbc.user", user);
    }

    @Override
    public List<String> lines() throws SQLException {
        boolean created = !query(
                        "SELECT 1 FROM information_schema.tables WHERE lower(table_name) = 'counterfoil_record'")
                .isEmpty();
        return created ? query("SELECT line FROM counterfoil_record") : List.of();
    }
}
