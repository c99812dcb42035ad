package dev.counterfoil.internal.delivery;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.delivery.queue.Batch;
import dev.counterfoil.internal.delivery.queue.BoundedQueue;
import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeliveryTest {
    private static final String SMALL_QUEUE = "counterfoil.queue.max-bytes=8KiB\ncounterfoil.queue.max-wait=1ms";

    private final MemorySink sink = new MemorySink("memory");
    private final LogLines log = new LogLines("dev.counterfoil");

    @AfterEach
    void restoreLogging() {
        log.close();
    }

    @Test
    void deliversEverythingInOrderBetweenAStartAndAStopAndEndsItsThreads() {
        Counterfoil trail = Counterfoil.builder().sink(sink).build();

        emit(trail, 500);
        trail.close();
        trail.close();

        assertThat(sink.fields("event", "counterfoil.details")).isEqualTo(numbers(500));
        assertThat(sink.records.get(0).field("event.action")).contains("counterfoil.start");
        assertThat(sink.records.get(501).field("event.action")).contains("counterfoil.stop");
        assertThat(sink.closings).hasValue(1);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("counterfoil-"));
    }

    @Test
    void countsEveryDroppedRecordInAGap() {
        sink.gate = new CountDownLatch(1);
        try (Counterfoil trail = Trails.with(SMALL_QUEUE).sink(sink).build()) {
            emit(trail, 2000);
            sink.gate.countDown();

            assertThat(trail.flush(PATIENCE)).as("a flush after a loss").isFalse();
            assertThat(trail.flush(PATIENCE)).as("the flush after that").isTrue();
        }

        assertThat(dropped(sink))
                .isPositive()
                .isEqualTo(2000 - sink.ofKind("event").size());
        assertThat(log.messages()).anyMatch(message -> message.contains("Records are being dropped"));
    }

    @Test
    void makesCallersWaitForASinkThatIsMerelyBusy() {
        try (Counterfoil trail = Trails.with("counterfoil.queue.max-bytes=8KiB\ncounterfoil.queue.max-wait=1m")
                .sink(sink)
                .build()) {
            emit(trail, 1000);
        }

        assertThat(sink.fields("event", "counterfoil.details")).isEqualTo(numbers(1000));
    }

    @Test
    void neverMakesAnEventLoopWait() throws Exception {
        sink.gate = new CountDownLatch(1);
        try (Counterfoil trail = Trails.with("counterfoil.queue.max-bytes=8KiB\ncounterfoil.queue.max-wait=1d")
                .sink(sink)
                .build()) {
            Thread loop = new Thread(() -> emit(trail, 500), "vert.x-eventloop-thread-0");
            loop.start();
            loop.join(PATIENCE.toMillis());

            assertThat(loop.isAlive()).isFalse();
            sink.gate.countDown();
        }
    }

    @Test
    void waitsOnceAndNotAgainUntilTheQueueHasDrained() throws InterruptedException {
        BoundedQueue<String> queue = new BoundedQueue<>(100, Duration.ZERO);
        QueueEntry<String> entry = new QueueEntry<>("record", 60, null);
        AtomicInteger waits = new AtomicInteger();
        LongSupplier maxWait = waits::incrementAndGet;

        assertThat(Stream.generate(() -> queue.offer(entry, maxWait)).limit(4))
                .containsExactly(true, false, false, false);
        assertThat(waits).hasValue(1);

        queue.done(queue.take(Duration.ZERO));
        assertThat(Stream.generate(() -> queue.offer(entry, maxWait)).limit(2)).containsExactly(true, false);
        assertThat(waits).hasValue(2);
    }

    @Test
    void gathersAwaitedEntriesWhileAnEarlierOneIsBeingStoredAndNoLonger() throws Exception {
        BoundedQueue<String> queue = new BoundedQueue<>(1000, Duration.ofDays(1));
        CompletableFuture<Void> first = new CompletableFuture<>();
        queue.offer(new QueueEntry<>("first", 1, first), () -> 0);
        assertThat(queue.take(PATIENCE).entries()).hasSize(1);
        FutureTask<Batch<String>> next = new FutureTask<>(() -> queue.take(PATIENCE));
        Thread consumer = new Thread(next);
        queue.offer(new QueueEntry<>("second", 1, new CompletableFuture<>()), () -> 0);
        consumer.start();
        await().atMost(PATIENCE).until(() -> consumer.getState() == Thread.State.TIMED_WAITING);
        queue.offer(new QueueEntry<>("third", 1, new CompletableFuture<>()), () -> 0);

        first.complete(null);

        assertThat(next.get(PATIENCE.toSeconds(), TimeUnit.SECONDS).entries())
                .map(QueueEntry::content)
                .containsExactly("second", "third");
    }

    @Test
    void letsNoStuckSinkHoldUpAnother() {
        MemorySink stuck = new MemorySink("stuck");
        stuck.gate = new CountDownLatch(1);
        try (Counterfoil trail = Trails.with("counterfoil.queue.max-bytes=8KiB\ncounterfoil.queue.max-wait=1m")
                .sink(stuck)
                .sink(sink)
                .build()) {
            emit(trail, 1000);

            await().atMost(PATIENCE).until(() -> sink.ofKind("event").size() == 1000);
            stuck.gate.countDown();
            trail.flush(PATIENCE);
        }

        assertThat(sink.ofKind("gap")).isEmpty();
        assertThat(dropped(stuck))
                .isPositive()
                .isEqualTo(1000 - stuck.ofKind("event").size());
    }

    @Test
    void retriesAFailingSinkAndShowsItInJmx() throws Exception {
        sink.failing = true;
        ObjectName name = new ObjectName("dev.counterfoil:type=Delivery,name=retrying");
        try (Counterfoil trail =
                Trails.with("counterfoil.service.name=retrying").sink(sink).build()) {
            emit(trail, 3);
            await().atMost(PATIENCE).until(() -> sink.attempts.get() > 1);

            assertThat(trail.flush(Duration.ofMillis(20))).isFalse();
            assertThat((Long) attribute(name, "Failed")).isPositive();
            assertThat(attribute(name, "Failing").toString()).contains("the destination is down");

            sink.failing = false;
            assertThat(trail.flush(PATIENCE)).isTrue();
            assertThat(List.of(attribute(name, "Written"), attribute(name, "Dropped"), attribute(name, "QueueDepth")))
                    .containsExactly(4L, 0L, 0L);
        }

        assertThat(sink.fields("event", "counterfoil.details")).isEqualTo(numbers(3));
        assertThat(ManagementFactory.getPlatformMBeanServer().isRegistered(name))
                .isFalse();
    }

    @Test
    void passesOverARejectedRecordAndCountsIt() {
        sink.rejecting = record -> record.field("counterfoil.details").equals(Optional.of("1"));
        try (Counterfoil trail = Counterfoil.builder().sink(sink).build()) {
            emit(trail, 3);

            assertThat(trail.flush(PATIENCE)).isFalse();
        }

        assertThat(sink.fields("event", "counterfoil.details")).containsExactly("0", "2");
        assertThat(dropped(sink)).isOne();
    }

    @Test
    void saysHowManyRecordsADeadSinkCostsAtShutdown() {
        sink.failing = true;
        try (Counterfoil trail = Counterfoil.builder().sink(sink).build()) {
            emit(trail, 3);
        }

        assertThat(log.messages())
                .contains("5 records did not reach the sink memory before shutdown and are lost."
                        + " Add journal to counterfoil.sinks, or raise counterfoil.shutdown.timeout.");
    }

    @Test
    void interruptsASinkThatOutlastsShutdown() {
        sink.gate = new CountDownLatch(1);

        Trails.with("counterfoil.shutdown.timeout=0").sink(sink).build().close();

        assertThat(sink.closings).hasValue(1);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("counterfoil-"));
    }

    @Test
    void feedsASinkFromTheJournalAcrossAnOutageAndARestart(@TempDir Path dir) {
        Counterfoil.Builder builder = Trails.with(SMALL_QUEUE.replace("1ms", "1m"))
                .set("counterfoil.sinks", "journal,memory")
                .set("counterfoil.journal.dir", dir.toString())
                .sink(sink);
        sink.failing = true;
        try (Counterfoil trail = builder.build()) {
            emit(trail, 300);
        }

        sink.failing = false;
        try (Counterfoil trail = builder.build()) {
            assertThat(trail.flush(PATIENCE)).isTrue();

            assertThat(sink.fields("event", "counterfoil.details")).isEqualTo(numbers(300));
            assertThat(sink.fields("event", "event.hash")).doesNotContainNull();
        }
    }

    @Test
    void givesTheLogTheJournalsCheckpoints(@TempDir Path dir) {
        try (LogLines audit = new LogLines("counterfoil.audit")) {
            Trails.with("counterfoil.sinks=journal,log")
                    .set("counterfoil.journal.dir", dir.toString())
                    .build()
                    .close();

            assertThat(audit.messages()).last().asString().contains("\"kind\":\"checkpoint\"");
        }
    }

    @Test
    void recordsNothingThatASinkItselfCauses() {
        AtomicReference<Counterfoil> trail = new AtomicReference<>();
        sink.gate = new CountDownLatch(1);
        sink.rejecting = record -> {
            trail.get().context().event("from the sink", null);
            return false;
        };
        trail.set(Counterfoil.builder().sink(sink).build());
        sink.gate.countDown();

        assertThat(trail.get().flush(PATIENCE)).isTrue();
        trail.get().close();

        assertThat(sink.ofKind("event")).isEmpty();
    }

    private static void emit(Counterfoil trail, int count) {
        IntStream.range(0, count).forEach(i -> trail.context().event("counted", i));
    }

    private static List<String> numbers(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }

    private static int dropped(MemorySink from) {
        return from.fields("gap", "counterfoil.dropped").stream()
                .mapToInt(Integer::parseInt)
                .sum();
    }

    private static Object attribute(ObjectName name, String attribute) throws Exception {
        return ManagementFactory.getPlatformMBeanServer().getAttribute(name, attribute);
    }
}
