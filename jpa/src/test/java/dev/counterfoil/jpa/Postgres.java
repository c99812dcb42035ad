package dev.counterfoil.jpa;

import dev.counterfoil.testing.Trails;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.postgresql.ds.PGSimpleDataSource;

/** One real PostgreSQL on loopback for all the tests of a JVM, which stops it at exit. */
final class Postgres {

    private static EmbeddedPostgres server;
    private static int databases;

    private Postgres() {}

    static synchronized PGSimpleDataSource newDatabase() throws IOException, SQLException {
        if (server == null) {
            server = EmbeddedPostgres.builder()
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setPGStartupWait(Trails.PATIENCE)
                    .start();
        }
        String name = "test" + ++databases;
        try (Connection admin = server.getPostgresDatabase().getConnection();
                Statement sql = admin.createStatement()) {
            sql.execute("create database " + name);
        }
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setURL("jdbc:postgresql://127.0.0.1:" + server.getPort() + "/" + name);
        source.setUser("postgres");
        return source;
    }
}
