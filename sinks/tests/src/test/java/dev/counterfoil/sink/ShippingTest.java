package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.cli.internal.verify.FindingKind;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.sink.fixture.Broker;
import dev.counterfoil.sink.fixture.Destination;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Log;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Receiver;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The sinks behind Counterfoil's own delivery. */
@ExtendWith(SharedServers.class)
class ShippingTest {
    private static final int LIMIT = 6000;

    @RegisterExtension
    final Sinks sinks = new Sinks();

    @RegisterExtension
    final Log log = new Log();

    @TempDir
    Path directory;

    @Test
    void setsAsideWhatKafkaRejects(Broker broker) throws Exception {
        setsAsideALargeRecordAndShipsTheRest(broker.absentTopic().create(Map.of("max.message.bytes", "" + LIMIT)));
    }

    @Test
    void setsAsideWhatPostgresRejects(Postgres postgres) throws Exception {
        TestDatabase database = postgres.newDatabase();
        sinks.open(database).write(List.of());
        database.execute("ALTER TABLE counterfoil_record ADD CHECK (length(line) < " + LIMIT + ")");

        setsAsideALargeRecordAndShipsTheRest(database);
    }

    @Test
    void setsAsideWhatAnOtlpReceiverRejects() throws Exception {
        try (Receiver receiver = new Receiver()) {
            receiver.answer(request -> request.getSerializedSize() > LIMIT ? 413 : 200);

            setsAsideALargeRecordAndShipsTheRest(receiver);
        }
    }

    @Test
    void verifiesATopicOfTwoNodesAndNamesTheOneWithAHole(Broker broker) throws Exception {
        Broker.Topic topic = broker.newTopic();
        JournalNode first = new JournalNode(directory.resolve("a"), "shop", "node-a");
        JournalNode second = new JournalNode(directory.resolve("b"), "shop", "node-b");
        try (Counterfoil a = first.start(topic);
                Counterfoil b = second.start(topic)) {
            for (int number = 0; number < 100; number++) {
                a.context().event("count", number);
                b.context().event("count", number);
            }
            assertThat(a.flush(Jvm.PATIENCE) && b.flush(Jvm.PATIENCE)).isTrue();
        }
        sinks.open(topic)
                .write(first.lines().subList(10, 30).stream()
                        .map(AuditRecord::parse)
                        .toList());
        List<String> dump = topic.lines();
        String lost = second.lines().get(49);

        Verification whole = JournalNode.verify(dump);
        Verification holed = JournalNode.verify(
                dump.stream().filter(line -> !line.equals(lost)).toList());

        assertThat(dump).filteredOn(second.lines()::contains).as("out of order").isNotEqualTo(second.lines());
        assertThat(dump).as("with duplicates").hasSizeGreaterThan((int) whole.records());
        assertThat(whole.findings()).isEmpty();
        assertThat(whole.chains())
                .extracting(Verification.Chain::node, chain -> (int) chain.records())
                .containsExactlyInAnyOrder(
                        tuple("shop/node-a", first.lines().size()),
                        tuple("shop/node-b", second.lines().size()));
        assertThat(holed.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo(FindingKind.MISSING);
            assertThat(finding.detail()).contains("shop/node-b", "record 50");
        });
    }

    @Test
    void countsInAGapRecordWhatAnOutageCostWithoutAJournal() throws Exception {
        try (Receiver receiver = new Receiver()) {
            receiver.answer(request -> 500);
            Map<String, String> settings = new HashMap<>(receiver.settings());
            settings.put("counterfoil.sinks", "otel");
            settings.put("counterfoil.queue.max-bytes", "16KiB");
            try (Counterfoil counterfoil = JournalNode.start(settings)) {
                for (int number = 0; number < 1000; number++) {
                    counterfoil.context().event("count", number);
                }
                receiver.answer(request -> 200);
                assertThat(counterfoil.flush(Jvm.PATIENCE))
                        .as("nothing was dropped")
                        .isFalse();
            }

            List<AuditRecord> arrived =
                    receiver.lines().stream().map(AuditRecord::parse).toList();
            long events = arrived.stream()
                    .filter(record -> record.json().contains("\"count\""))
                    .count();
            long dropped = arrived.stream()
                    .mapToLong(record ->
                            Long.parseLong(record.field("counterfoil.dropped").orElse("0")))
                    .sum();
            assertThat(dropped).isPositive().isEqualTo(1000 - events);
        }
    }

    private void setsAsideALargeRecordAndShipsTheRest(Destination destination) throws Exception {
        JournalNode trail = new JournalNode(directory, "shop", "node-a");
        try (Counterfoil counterfoil = trail.start(destination)) {
            counterfoil.context().event("before", 1);
            counterfoil.context().event("large", Collections.nCopies(9, "x ".repeat(400)));
            counterfoil.context().event("after", 2);
            assertThat(counterfoil.flush(Jvm.PATIENCE))
                    .as("nothing was rejected")
                    .isFalse();
        }

        String large = trail.lines().stream()
                .filter(line -> line.contains("\"large\""))
                .findFirst()
                .orElseThrow();
        assertThat(destination.lines())
                .hasSameElementsAs(trail.lines().stream()
                        .filter(line -> !line.equals(large))
                        .toList());
        try (Stream<Path> setAside = Files.list(directory.resolve("set-aside"))) {
            assertThat(setAside)
                    .singleElement()
                    .satisfies(file -> assertThat(file).content().startsWith(large));
        }
        assertThat(log.text())
                .contains("The sink " + destination.sink() + " rejected record "
                        + AuditRecord.parse(large).id());
    }
}
