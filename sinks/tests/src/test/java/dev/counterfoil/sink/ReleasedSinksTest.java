package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.harness.Release;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sinks read the keys of 0.1.0, and continue the tables that it filled. */
@ExtendWith(SharedServers.class)
class ReleasedSinksTest {
    private static final Release RELEASE = Release.FIRST;

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"kafka", "jdbc", "otel"})
    void readsEachKey(String name) throws Exception {
        String prefix = "counterfoil." + name + ".";
        Settings settings = Settings.of(RELEASE.settings("sink-keys.properties"));
        AuditSink sink = Sinks.find(name, getClass().getClassLoader());
        assertThat(settings.unaskedUnder(prefix)).isNotEmpty();

        sink.open(new Sinks.Application(prefix, settings, Map.of()));
        sink.close();

        assertThat(settings.unaskedUnder(prefix)).isEmpty();
    }

    @Test
    void continuesTheTablesInH2() throws Exception {
        continues("h2", TestDatabase.newH2());
    }

    @Test
    void continuesTheTablesInPostgres(Postgres postgres) throws Exception {
        continues("postgresql", postgres.newDatabase());
    }

    private void continues(String sample, TestDatabase database) throws Exception {
        database.execute(Files.readString(RELEASE.file(sample + ".sql")));
        List<String> before = database.lines();
        assertThat(before).hasSize(19);
        assertThat(JournalNode.verify(before).intact()).isTrue();
        JournalNode trail = new JournalNode(RELEASE.copy(sample + "-journal", directory), "shop", "node-1");

        try (Counterfoil counterfoil = trail.start(database)) {
            counterfoil.context().event("shop.upgraded", null);
        }

        assertThat(database.lines()).containsAll(before).containsExactlyInAnyOrderElementsOf(trail.lines());
        assertThat(JournalNode.verify(database.lines()).intact()).isTrue();
        assertThat(database.query("SELECT action FROM counterfoil_record WHERE kind = 'event' ORDER BY sequence"))
                .containsExactly("stock.counted", "shop.upgraded");
    }
}
