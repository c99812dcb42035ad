package dev.counterfoil.internal.delivery;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.delivery.sink.PartialDeliveryException;
import dev.counterfoil.internal.delivery.sink.UnsupportedDestination;
import dev.counterfoil.internal.delivery.workers.SinkStatus;
import dev.counterfoil.internal.engine.DeliveryStatistics;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.Trails;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of failure in a sink means for its records and for readiness. */
class SinkFailuresTest {
    @AutoClose
    private final LogLines own = new LogLines("dev.counterfoil");

    private final List<List<AuditRecord>> offered = new CopyOnWriteArrayList<>();

    @TempDir
    Path journal;

    private static final class WrongDatabase extends IOException implements UnsupportedDestination {
        private static final long serialVersionUID = 1L;

        @Override
        public String destination() {
            return "MySQL";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sinks        | unsupported | ignored | ready
            remote         | false       | false   | false
            remote         | false       | true    | true
            journal,remote | false       | false   | true
            journal,remote | true        | false   | false
            journal,remote | true        | true    | true
            """)
    void decideReadiness(String sinks, boolean unsupported, boolean ignored, boolean ready) {
        Counterfoil.Builder builder =
                trail(sinks, batch -> unsupported ? new WrongDatabase() : new IOException("down"));
        if (ignored) {
            builder.set("counterfoil.health.ignore-async-failures", "true");
        }
        try (Counterfoil trail = builder.build()) {
            DeliveryStatistics statistics = statistics(trail);
            await().atMost(PATIENCE).until(() -> statistics.getFailing().containsKey("remote"));

            assertThat(statistics.isReady(statistics.sinks())).isEqualTo(ready);
            assertThat(statistics.sinks())
                    .last()
                    .extracting(SinkStatus::unsupported)
                    .isEqualTo(unsupported ? "MySQL" : null);
        }
    }

    @ParameterizedTest
    @CsvSource({"async, true", "durable, false"})
    void areNeverIgnoredInAJournalThatDurableWorkNeeds(String delivery, boolean ready) {
        try (Counterfoil trail = trail("journal", batch -> null)
                .set("counterfoil.delivery", delivery)
                .set("counterfoil.health.ignore-async-failures", "true")
                .build()) {
            SinkStatus failing = new SinkStatus("journal", 0, 0, 1, 1, "No space left on device", null, false);

            assertThat(statistics(trail).isReady(List.of(failing))).isEqualTo(ready);
        }
    }

    @Test
    void countWhatAPartialDeliveryLostInAGap() {
        try (Counterfoil trail = trail("remote", this::refuseOneOfTheFirstBatch).build()) {
            assertThat(trail.flush(PATIENCE)).isFalse();
            assertThat(statistics(trail).getDropped()).isOne();
        }

        assertThat(offered.stream()
                        .flatMap(List::stream)
                        .map(record -> record.field("counterfoil.dropped").orElse("-")))
                .containsExactly("-", "1", "-");
    }

    @Test
    void setAsideEveryRecordThatAPartialDeliveryMayHaveLost() throws IOException {
        trail("journal", batch -> null).build().close();

        try (Counterfoil trail =
                trail("journal,remote", this::refuseOneOfTheFirstBatch).build()) {
            trail.flush(PATIENCE);
            assertThat(statistics(trail).getDropped()).isOne();
        }

        assertThat(offered.stream().flatMap(List::stream).map(AuditRecord::id)).doesNotHaveDuplicates();
        try (Stream<Path> setAside = Files.list(journal.resolve("set-aside"))) {
            assertThat(setAside).hasSameSizeAs(offered.get(0)).hasSizeGreaterThan(1);
        }
        assertThat(own.messages()).anyMatch(message -> message.contains("rejected 1 of the records"));
    }

    private IOException refuseOneOfTheFirstBatch(List<AuditRecord> batch) {
        return batch == offered.get(0) ? new PartialDeliveryException("too old", 1) : null;
    }

    /** Returns a trail whose sink throws what the function gives it, unless that is null. */
    private Counterfoil.Builder trail(String sinks, Function<List<AuditRecord>, IOException> failure) {
        return Trails.with("counterfoil.shutdown.timeout=1m")
                .set("counterfoil.sinks", sinks)
                .set("counterfoil.journal.dir", journal.toString())
                .sink(new AuditSink() {
                    @Override
                    public String name() {
                        return "remote";
                    }

                    @Override
                    public void write(List<AuditRecord> records) throws IOException {
                        offered.add(records);
                        IOException thrown = failure.apply(records);
                        if (thrown != null) {
                            throw thrown;
                        }
                    }
                });
    }

    private static DeliveryStatistics statistics(Counterfoil trail) {
        return ((Engine) trail).statistics().orElseThrow();
    }
}
