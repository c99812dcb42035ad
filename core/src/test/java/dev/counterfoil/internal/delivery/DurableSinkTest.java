package dev.counterfoil.internal.delivery;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.sink.Chain;
import dev.counterfoil.internal.delivery.sink.DurableSink;
import dev.counterfoil.internal.delivery.workers.SinkWorkers;
import dev.counterfoil.internal.journal.DisklessChain;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.ServiceIdentity;
import dev.counterfoil.internal.record.SystemRecords;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Durable delivery to a sink that stands in for the journal. */
class DurableSinkTest {
    private record Stored(MemorySink memory) implements DurableSink {
        @Override
        public String name() {
            return memory.name();
        }

        @Override
        public void write(List<AuditRecord> records) throws Exception {
            memory.write(records);
        }
    }

    private final SystemRecords systemRecords =
            new SystemRecords(new ServiceIdentity("test", "node"), Clock.systemUTC());
    private final Settings settings = Settings.of(Map.of(
            "counterfoil.health.ignore-async-failures", "true", "counterfoil.journal.checkpoint-interval", "1h"));
    private final MemorySink store = new MemorySink("store");
    private final LogLines log = new LogLines("dev.counterfoil");
    private Delivery delivery;

    @BeforeEach
    void start() throws IOException {
        Chain chain = new DisklessChain(settings, systemRecords, Clock.systemUTC());
        SinkWorkers workers = new SinkWorkers(List.of(new Stored(store)), null, chain, 1 << 20, systemRecords);
        delivery = new Delivery(
                settings,
                () -> draft -> systemRecords.of(Kind.EVENT, "work", Outcome.SUCCESS, "work"),
                record -> {},
                systemRecords,
                () -> workers);
        delivery.start((name, work) -> new Thread(work, name), systemRecords.start("test", Map.of()), () -> {});
        assertThat(delivery.flush(PATIENCE)).isTrue();
        store.attempts.set(0);
    }

    @AfterEach
    void stop() {
        delivery.stop();
        log.close();
    }

    @Test
    void waitsForTheAcknowledgementAndLetsThoseWhoArriveMeanwhileShareTheNext() {
        store.gate = new CountDownLatch(1);
        CompletableFuture<Void> first = submit();
        await().atMost(PATIENCE).until(() -> store.attempts.get() == 1);
        List<CompletableFuture<Void>> others =
                Stream.generate(this::submit).limit(50).toList();
        await().atMost(PATIENCE).until(() -> delivery.queueDepth() == 0);
        assertThat(first).isNotDone();
        assertThat(others).noneMatch(CompletableFuture::isDone);

        store.gate.countDown();

        assertThat(others).allSatisfy(stored -> assertThat(stored).succeedsWithin(PATIENCE));
        assertThat(store.attempts).hasValue(2);
    }

    @Test
    void refusesAndIsNotReadyDuringAnOutageAndLeavesNoHoleInTheChain() {
        store.failing = true;

        assertThat(submit())
                .failsWithin(PATIENCE)
                .withThrowableThat()
                .withMessageContaining("the sink store is failing");
        assertThat(submit()).as("refused at once from then on").isCompletedExceptionally();
        assertThat(delivery.isReady(delivery.status())).isFalse();

        store.failing = false;
        assertThat(delivery.flush(PATIENCE)).isTrue();
        assertThat(submit()).succeedsWithin(PATIENCE);
        assertThat(store.records)
                .map(record -> record.field("event.sequence").orElseThrow())
                .containsExactly("1", "2", "3", "4");
    }

    @Test
    void refusesWorkWhoseRecordIsRejected() {
        store.rejecting = record -> record.field("event.action").orElseThrow().equals("work");

        assertThat(submit()).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("rejected its record");
    }

    private CompletableFuture<Void> submit() {
        return delivery.submitDurably(Drafts.event("id"));
    }
}
