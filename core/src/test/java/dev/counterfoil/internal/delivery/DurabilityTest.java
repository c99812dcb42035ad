package dev.counterfoil.internal.delivery;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.delivery.workers.SinkWorkers;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.ServiceIdentity;
import dev.counterfoil.internal.record.SystemRecords;
import dev.counterfoil.testing.LogLines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DurabilityTest {
    private final SystemRecords systemRecords =
            new SystemRecords(new ServiceIdentity("test", "node"), Clock.systemUTC());
    private final Disk disk = new Disk();
    private final LogLines log = new LogLines("dev.counterfoil");
    private final Delivery delivery = new Delivery(
            Settings.of(Map.of()),
            () -> draft -> systemRecords.gap(1, "test"),
            record -> {},
            systemRecords,
            this::workers);

    /** A journal whose writes can be held back or made to fail. */
    private static final class Disk implements JournalStore {
        final AtomicInteger syncs = new AtomicInteger();
        volatile CountDownLatch gate = new CountDownLatch(0);
        volatile boolean full;

        @Override
        public void append(List<EncodedRecord> records, boolean force) throws IOException {
            if (full) {
                throw new IOException("No space left on device");
            }
            if (force) {
                syncs.incrementAndGet();
                await().atMost(PATIENCE).until(() -> gate.getCount() == 0);
            }
        }

        @Override
        public void maintain() {}

        @Override
        public Cursor cursor(String sink) {
            throw new AssertionError("There is no other sink");
        }

        @Override
        public void finish() {}

        @Override
        public void close() {}
    }

    @BeforeEach
    void start() {
        delivery.start((name, work) -> new Thread(work, name), systemRecords.start("test", Map.of()), () -> {});
        // A failing write of the start record alone would keep the worker from the record under test.
        assertThat(delivery.flush(PATIENCE)).isTrue();
    }

    @AfterEach
    void stop() {
        delivery.stop();
        log.close();
    }

    @Test
    void letsThoseWhoArriveDuringOneSyncShareTheNext() {
        disk.gate = new CountDownLatch(1);
        CompletableFuture<Void> first = submit();
        await().atMost(PATIENCE).until(() -> disk.syncs.get() == 1);
        List<CompletableFuture<Void>> others =
                Stream.generate(this::submit).limit(50).toList();
        await().atMost(PATIENCE).until(() -> delivery.queueDepth() == 0);
        assertThat(first).isNotDone();

        disk.gate.countDown();

        assertThat(others).allSatisfy(stored -> assertThat(stored).succeedsWithin(PATIENCE));
        assertThat(disk.syncs).hasValue(2);
    }

    @Test
    void refusesWhileTheDiskIsFullAndResumesWhenItClears() {
        disk.full = true;

        assertThat(submit()).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("cannot be written");
        assertThat(submit()).as("refused at once from then on").isCompletedExceptionally();
        await().atMost(PATIENCE).until(() -> log.messages().toString().contains("No space left on device"));

        disk.full = false;
        assertThat(delivery.flush(PATIENCE)).isTrue();
        assertThat(submit()).succeedsWithin(PATIENCE);
    }

    private CompletableFuture<Void> submit() {
        return delivery.submitDurably(Drafts.event("id"));
    }

    private SinkWorkers workers() {
        try {
            return new SinkWorkers(List.of(), listener -> disk, null, 1 << 20, systemRecords);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
