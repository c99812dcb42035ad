package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2SinkTest extends JdbcContract {

    H2SinkTest() {
        super(TestDatabase.newH2());
    }

    @Test
    void storesTheRecordAsJson() throws Exception {
        sinks.open(database).write(List.of(Records.exchange()));

        assertThat(database.query("SELECT (record).\"http\".\"response\".\"status_code\" FROM counterfoil_record"))
                .containsExactly("409");
    }

    @Test
    void blamesNoRecordForAWrongPasswordAndRecoversWhenItIsRight() throws Exception {
        database.execute("CREATE USER auditor PASSWORD 'old' ADMIN");
        AuditSink sink = sinks.open(database, "user", "auditor", "password", "s3cr3t");

        assertThatThrownBy(() -> sink.write(Records.events(1)))
                .isInstanceOf(SQLException.class)
                .hasMessageContaining("SQL state 28000");
        database.execute("ALTER USER auditor SET PASSWORD 's3cr3t'");
        sink.write(Records.events(1));

        assertThat(database.lines()).hasSize(1);
    }

    @Test
    void causesNoRecordsThroughAnAuditedDataSource(@TempDir Path journal) throws Exception {
        JournalNode trail = new JournalNode(journal, "shop", "node-a");
        try (Counterfoil counterfoil = trail.start();
                HikariDataSource audited = new HikariDataSource() {
                    @Override
                    public Connection getConnection() throws SQLException {
                        counterfoil.context().event("connect", null);
                        return database.connect();
                    }
                }) {
            audited.getConnection().close();
            sinks.withBean("", audited).open("jdbc").write(Records.events(1));
        }

        assertThat(trail.lines())
                .filteredOn(line -> line.contains("\"connect\""))
                .hasSize(1);
    }

    @Test
    void keepsTheUrlOutOfADriversComplaint() {
        AuditSink sink = sinks.open("jdbc", "url", "jdbc:h2:mem:x;PASSWORD=two s3cr3t words;oops");

        assertThatThrownBy(() -> sink.write(Records.events(1)))
                .hasMessageContaining("URL format error")
                .hasMessageNotContaining("s3cr3t")
                .hasNoCause();
    }
}
