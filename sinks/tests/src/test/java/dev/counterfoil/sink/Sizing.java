package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.sink.fixture.Broker;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Orders;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Receiver;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Measures the figures in docs/sinks.md. It runs only when asked for by name. */
@ExtendWith(SharedServers.class)
class Sizing {
    private static final int REQUESTS = 20_000;
    private static final int BATCH_BYTES = 512 * 1024;

    @RegisterExtension
    final Sinks sinks = new Sinks();

    @Test
    void measuresBytesAndRate(Broker broker, Postgres postgres, @TempDir Path directory) throws Exception {
        List<String> lines = Orders.record(new JournalNode(directory, "shop", "shop-7d9c5b6f4-x2k8p"), REQUESTS);
        System.out.printf(
                "JSON: %.0f bytes a record%n",
                lines.stream().mapToInt(String::length).average().orElseThrow());

        for (String round : List.of("warm-up", "1", "2")) {
            System.out.println("Round " + round);
            for (String compression : List.of("none", "zstd")) {
                Broker.Topic topic = broker.newTopic();
                AuditSink sink =
                        sinks.open(topic, "producer.compression.type", compression, "producer.batch.size", "262144");
                measure("kafka, " + compression, sink, lines, topic::bytes);
                assertThat(topic.lines()).hasSameSizeAs(lines);
            }
            TestDatabase database = postgres.newDatabase();
            measure(
                    "jdbc",
                    sinks.open(database),
                    lines,
                    () -> Long.valueOf(database.query("SELECT pg_total_relation_size('counterfoil_record')")
                            .get(0)));
            assertThat(database.lines()).hasSameSizeAs(lines);
            try (Receiver receiver = new Receiver()) {
                measure(
                        "otel",
                        sinks.open(receiver),
                        lines,
                        () -> receiver.resources().stream()
                                .mapToLong(logs -> logs.getSerializedSize())
                                .sum());
                assertThat(receiver.lines()).hasSameSizeAs(lines);
            }
        }
    }

    /** Writes batches as the journal hands them over: of the same size, and not yet parsed. */
    private static void measure(String name, AuditSink sink, List<String> lines, Callable<Long> bytes)
            throws Exception {
        long start = System.nanoTime();
        List<AuditRecord> batch = new ArrayList<>();
        int batchBytes = 0;
        for (String line : lines) {
            batch.add(new EncodedRecord(line.getBytes(StandardCharsets.UTF_8)));
            batchBytes += line.length();
            if (batchBytes >= BATCH_BYTES) {
                sink.write(batch);
                batch = new ArrayList<>();
                batchBytes = 0;
            }
        }
        sink.write(batch);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                "  %s: %.0f records a second, %d bytes a record%n",
                name, lines.size() / seconds, bytes.call() / lines.size());
    }
}
