package dev.counterfoil.sink.jdbc.internal;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Where connections come from. One thread uses it, for one connection at a time. */
sealed interface Connections permits Connections.Pooled, DriverConnections {

    Connection take() throws SQLException;

    /** Takes back a connection whose transaction was committed. After a failure the caller closes it instead. */
    void giveBack(Connection connection) throws SQLException;

    /** Closes what is kept between batches. */
    default void close() throws SQLException {}

    /** Returns a message without the credentials that this source was given. */
    default String hideCredentials(String message) {
        return message;
    }

    /** The application's pool, which lends a connection for one batch at a time. */
    record Pooled(DataSource dataSource) implements Connections {

        @Override
        public Connection take() throws SQLException {
            return dataSource.getConnection();
        }

        @Override
        public void giveBack(Connection connection) throws SQLException {
            connection.close();
        }
    }
}
