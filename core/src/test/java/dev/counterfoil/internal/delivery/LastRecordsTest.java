package dev.counterfoil.internal.delivery;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.engine.DeliveryStatistics;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sink that is behind at shutdown still gets a true gap, the stop record and the last checkpoint. */
class LastRecordsTest {
    private static final int EVENTS = 3000;

    private final Logger logger = Logger.getLogger("counterfoil.audit");
    private final CompletableFuture<Boolean> logMayWrite = new CompletableFuture<>();
    private final MemorySink memory = new MemorySink("memory");

    @AutoClose
    private final LogLines audit = new LogLines("counterfoil.audit");

    @AutoClose
    private final LogLines own = new LogLines("dev.counterfoil");

    @AfterEach
    void restoreLogging() {
        logMayWrite.complete(true);
        logger.setFilter(null);
    }

    @Test
    void reachALogWhoseQueueIsFull(@TempDir Path journal) {
        logger.setFilter(record -> logMayWrite.join());
        Counterfoil trail = Trails.with("""
                counterfoil.sinks=journal,log,memory
                counterfoil.queue.max-bytes=8KiB
                counterfoil.queue.max-wait=0
                counterfoil.shutdown.timeout=1m
                """)
                .set("counterfoil.journal.dir", journal.toString())
                .sink(memory)
                .build();
        // A starved writer may drop a whole burst before any of it reaches the log's own queue.
        await().atMost(PATIENCE).until(() -> {
            emit(trail);
            return own.messages().stream().anyMatch(message -> message.contains("The sink log is too far behind"));
        });

        CompletableFuture<Void> closing = CompletableFuture.runAsync(trail::close);
        await().atMost(PATIENCE)
                .until(() -> memory.ofKind("lifecycle").size() == 2 && isLast(memory.records, "checkpoint"));
        logMayWrite.complete(true);
        closing.join();

        List<AuditRecord> logged =
                audit.messages().stream().map(AuditRecord::parse).toList();
        assertThat(logged.get(logged.size() - 2).field("event.action")).contains("counterfoil.stop");
        assertThat(logged.get(logged.size() - 1).field("event.hash"))
                .isEqualTo(memory.records.get(memory.records.size() - 1).field("event.hash"));
        assertThat(accountedFor(logged)).isEqualTo(accountedFor(memory.records));
    }

    @Test
    void overtakeABacklogThatShutdownHasNoTimeFor() {
        memory.gate = new CountDownLatch(1);
        Counterfoil trail =
                Trails.with("counterfoil.shutdown.timeout=0").sink(memory).build();
        DeliveryStatistics statistics = ((Engine) trail).statistics().orElseThrow();
        await().atMost(PATIENCE).until(() -> memory.attempts.get() == 1);
        emit(trail);
        await().atMost(PATIENCE).until(() -> statistics.getQueueDepth() == 0);
        Thread opener = new Thread(() -> {
            await().atMost(PATIENCE).until(() -> statistics.getDropped() > 0);
            memory.gate.countDown();
        });
        opener.start();

        trail.close();

        assertThat(memory.records)
                .map(record -> record.field("event.action").orElseThrow())
                .containsExactly("counterfoil.start", "counterfoil.gap", "counterfoil.stop");
        assertThat(memory.fields("gap", "counterfoil.dropped")).containsExactly(Integer.toString(EVENTS));
    }

    private static void emit(Counterfoil trail) {
        IntStream.range(0, EVENTS).forEach(i -> trail.context().event("counted", i));
    }

    private static boolean isLast(List<AuditRecord> records, String kind) {
        return records.get(records.size() - 1)
                .field("counterfoil.kind")
                .orElseThrow()
                .equals(kind);
    }

    /** Counts each record as one, and a gap as the records that it stands for. */
    private static long accountedFor(List<AuditRecord> records) {
        return records.stream()
                .mapToLong(record ->
                        record.field("counterfoil.dropped").map(Long::parseLong).orElse(1L))
                .sum();
    }
}
