package dev.counterfoil.internal.delivery;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.workers.SinkWorkers;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.ServiceIdentity;
import dev.counterfoil.internal.record.SystemRecords;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Runs far more writers than most machines have cores. */
class WritersTest {
    private static final int WRITERS = 32;
    private static final int BOUND = 1 << 20;

    private final SystemRecords systemRecords =
            new SystemRecords(new ServiceIdentity("test", "node"), Clock.systemUTC());
    private final MemorySink sink = new MemorySink("memory");
    private final LogLines log = new LogLines("dev.counterfoil");
    private final List<Thread> writers = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> backlogBuilt = new CompletableFuture<>();
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private final AtomicLong encodedBytes = new AtomicLong();
    private volatile int padding;
    private Delivery delivery;

    @AfterEach
    void stop() {
        backlogBuilt.complete(null);
        released.complete(null);
        delivery.stop();
        log.close();
        assertThat(writers).noneMatch(Thread::isAlive);
    }

    @Test
    void startsNoSecondWriterUnderALightLoad() throws IOException {
        start("1m", number -> {});

        for (int number = 0; number < 50; number++) {
            submit(number);
            assertThat(delivery.flush(PATIENCE)).isTrue();
        }

        assertThat(writers).hasSize(1);
    }

    @Test
    void encodesLaterRecordsWhileAnEarlierOneIsHeldUpAndKeepsTheirOrder() throws IOException {
        holdUpTheFirstOf(1000);
        assertThat(numbers()).containsExactly(0);

        released.complete(null);

        assertThat(delivery.flush(PATIENCE)).isTrue();
        assertThat(numbers()).isEqualTo(IntStream.range(0, 1000).boxed().toList());
        await("the further writers end")
                .atMost(PATIENCE)
                .until(() -> writers.stream().filter(Thread::isAlive).count() == 1);
    }

    @Test
    void holdsNoMoreRecordsThanItsShareOfTheBoundHoweverTheyGrow() throws IOException {
        padding = 4000;

        holdUpTheFirstOf(1000);

        long oneRecordEach = WRITERS * (padding + 100L);
        assertThat(encodedBytes.get()).isBetween(oneRecordEach, BOUND / 4 + oneRecordEach);
    }

    @Test
    void keepsEachCallersOrderAndCountsEveryRecordThatIsDroppedOrCannotBeEncoded() throws IOException {
        int callers = 8;
        int each = 4000;
        start("0ms", number -> {
            backlogBuilt.join();
            if (number % 97 == 0) {
                throw new IllegalStateException("cannot be encoded");
            }
        });

        CompletableFuture<?>[] submitting = IntStream.range(0, callers)
                .mapToObj(caller -> CompletableFuture.runAsync(
                        () -> IntStream.range(caller * each, (caller + 1) * each)
                                .forEach(this::submit),
                        work -> new Thread(work).start()))
                .toArray(CompletableFuture<?>[]::new);
        await().atMost(PATIENCE).until(() -> delivery.dropped() > 0);
        backlogBuilt.complete(null);
        CompletableFuture.allOf(submitting).join();
        delivery.flush(PATIENCE);
        await().atMost(PATIENCE).until(() -> inGaps() == delivery.dropped());

        List<Integer> numbers = numbers();
        assertThat(writers).hasSizeGreaterThan(1);
        assertThat(numbers).doesNotHaveDuplicates().hasSize(callers * each - (int) inGaps());
        IntStream.range(0, callers)
                .forEach(caller -> assertThat(numbers.stream().filter(number -> number / each == caller))
                        .isSorted());
    }

    /** Builds a backlog behind record 0, holds record 1 up, and waits until every other writer can do no more. */
    private void holdUpTheFirstOf(int count) throws IOException {
        CompletableFuture<Void> taken = new CompletableFuture<>();
        start("1m", number -> {
            if (number == 0) {
                taken.complete(null);
                backlogBuilt.join();
            } else if (number == 1) {
                released.join();
            }
        });
        submit(0);
        taken.join();
        IntStream.range(1, count).forEach(this::submit);
        backlogBuilt.complete(null);
        await().atMost(PATIENCE)
                .until(() -> writers.size() == WRITERS
                        && writers.stream().allMatch(writer -> writer.getState() == Thread.State.WAITING)
                        && !numbers().isEmpty());
    }

    private void start(String maxWait, IntConsumer beforeEncoding) throws IOException {
        Settings settings = Settings.of(Map.of(
                "counterfoil.queue.writers",
                Integer.toString(WRITERS),
                "counterfoil.queue.max-bytes",
                BOUND / 1024 + "KiB",
                "counterfoil.queue.max-wait",
                maxWait));
        SinkWorkers workers = new SinkWorkers(List.of(sink), null, null, 1 << 30, systemRecords);
        delivery = new Delivery(
                settings, () -> draft -> encode(draft, beforeEncoding), record -> {}, systemRecords, () -> workers);
        delivery.start(this::newThread, systemRecords.start("test", Map.of()), () -> {});
    }

    private EncodedRecord encode(Draft draft, IntConsumer before) {
        String number = draft.heading().id();
        before.accept(Integer.parseInt(number));
        String json = "{\"number\":" + number + ",\"counterfoil\":{\"kind\":\"event\"}}" + " ".repeat(padding);
        encodedBytes.addAndGet(json.length());
        return new EncodedRecord(json.getBytes(UTF_8));
    }

    private Thread newThread(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        if (name.startsWith(Writers.THREAD_NAME)) {
            writers.add(thread);
        }
        return thread;
    }

    private void submit(int number) {
        delivery.submit(Drafts.event(Integer.toString(number)));
    }

    private List<Integer> numbers() {
        return sink.fields("event", "number").stream().map(Integer::valueOf).toList();
    }

    private long inGaps() {
        return sink.fields("gap", "counterfoil.dropped").stream()
                .mapToLong(Long::parseLong)
                .sum();
    }
}
