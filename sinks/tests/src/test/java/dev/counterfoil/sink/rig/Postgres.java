package dev.counterfoil.sink.rig;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.UUID;
import org.apache.commons.io.FileUtils;

/** A PostgreSQL server. */
public final class Postgres implements AutoCloseable {
    private final int port = Loopback.freePort();
    private final Path directory = Files.createTempDirectory("counterfoil-postgres");
    private EmbeddedPostgres server;

    Postgres() throws IOException {
        start();
    }

    public Database newDatabase() throws SQLException {
        return newDatabase("");
    }

    /** Creates a database with options of {@code CREATE DATABASE}. */
    public Database newDatabase(String options) throws SQLException {
        String name = "audit_" + UUID.randomUUID().toString().replace("-", "");
        database("postgres").execute("CREATE DATABASE " + name + " " + options);
        return database(name);
    }

    @Override
    public void close() throws IOException {
        server.close();
        FileUtils.deleteDirectory(directory.toFile());
    }

    private Database database(String name) {
        return new Database("jdbc:postgresql://" + Loopback.HOST + ":" + port + "/" + name, "postgres") {
            @Override
            public void stop() throws IOException {
                server.close();
            }

            @Override
            public void start() throws IOException {
                Postgres.this.start();
            }
        };
    }

    private void start() throws IOException {
        server = EmbeddedPostgres.builder()
                .setPort(port)
                .setServerConfig("listen_addresses", Loopback.HOST)
                .setDataDirectory(new File(directory.toFile(), "data"))
                .setCleanDataDirectory(false)
                .setPGStartupWait(Jvm.PATIENCE)
                .start();
    }
}
