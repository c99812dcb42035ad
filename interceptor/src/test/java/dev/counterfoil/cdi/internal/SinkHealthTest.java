package dev.counterfoil.cdi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.delivery.sink.UnsupportedDestination;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.testing.Trails;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SinkHealthTest {

    private static final class NotPostgres extends IOException implements UnsupportedDestination {
        private static final long serialVersionUID = 1L;

        @Override
        public String destination() {
            return "Oracle";
        }
    }

    private static final class OracleSink implements AuditSink {
        @Override
        public String name() {
            return "database";
        }

        @Override
        public void write(List<AuditRecord> records) throws IOException {
            throw new NotPostgres();
        }
    }

    @ParameterizedTest
    @CsvSource({"false, DOWN", "true, UP"})
    void namesAnUnsupportedDestinationBehindTheJournal(
            String ignored, HealthCheckResponse.Status status, @TempDir Path journal) {
        try (Engine engine = (Engine) Trails.with("counterfoil.sinks=journal,database")
                .set("counterfoil.journal.dir", journal.toString())
                .set("counterfoil.health.ignore-async-failures", ignored)
                .sink(new OracleSink())
                .build()) {
            await().atMost(Trails.PATIENCE)
                    .untilAsserted(
                            () -> assertThat(SinkHealth.of(engine).getData().orElseThrow())
                                    .containsEntry("database", "unsupported: Oracle"));

            assertThat(SinkHealth.of(engine).getStatus()).isEqualTo(status);
        }
    }

    @Test
    void showsThatTheMinimumAgeKeepsTheJournalOverItsLimitAndStaysUp(@TempDir Path journal) {
        try (Engine engine = (Engine) Trails.with("""
        counterfoil.sinks=journal
        counterfoil.journal.segment.max-bytes=1KiB
        counterfoil.journal.retention.max-bytes=1KiB
        counterfoil.journal.retention.min-age=366d
        """)
                .set("counterfoil.journal.dir", journal.toString())
                .build()) {
            assertThat(engine.flush(Trails.PATIENCE)).isTrue();
            engine.context().event("next.segment", null);

            await().atMost(Trails.PATIENCE)
                    .untilAsserted(
                            () -> assertThat(SinkHealth.of(engine).getData().orElseThrow())
                                    .containsKey("journal.retention"));
            assertThat(SinkHealth.of(engine).getStatus()).isEqualTo(HealthCheckResponse.Status.UP);
        }
    }
}
