package dev.counterfoil.cdi;

import static dev.counterfoil.cdi.WeldFixture.run;
import static dev.counterfoil.cdi.WeldFixture.weld;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.Masked;
import dev.counterfoil.testing.OneShotList;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Composes calls at random, and makes each with auditing off and on. The caller must see the same, the application must
 * be left the same, and there must be one end record with an outcome that is not untrue. {@code -Dseed} picks other calls.
 */
class HarmlessCallsTest {
    private static final long SEED = Long.getLong("seed", 11);
    private static final int CALLS = 600;

    @Audited
    @ApplicationScoped
    static class Service {
        public Object call(Object first, @Masked Object second, Supplier<Object> work) {
            return work.get();
        }

        @SuppressWarnings("unchecked") // The scenario knows.
        public Uni<Object> uni(Object first, @Masked Object second, Supplier<Object> work) {
            return (Uni<Object>) work.get();
        }
    }

    /** A value, and what tells afterwards the state that it is in. */
    record Sample(Object value, Supplier<Object> state) {}

    /** What the application saw of one call. */
    record Observation(String scenario, boolean failed, List<Object> seen) {}

    enum ResultKind {
        RETURN,
        COMPLETED_STAGE,
        PENDING_STAGE,
        MINIMAL_STAGE,
        CANCELLED_STAGE,
        DONE_TASK,
        PENDING_TASK,
        UNI
    }

    enum Fault {
        NONE,
        EARLY,
        LATE
    }

    @Test
    void changesNothingAndRecordsEachCallOnce() throws Throwable {
        List<Observation> plain = new ArrayList<>();
        run(
                "counterfoil.enabled=false",
                weld(Service.class),
                weld -> plain.addAll(callAll(weld.select(Service.class).get())));

        run("counterfoil.queue.max-wait=1m", weld(Service.class), weld -> {
            List<Observation> audited = callAll(weld.select(Service.class).get());
            List<String> outcomes = WeldFixture.in(weld).calls("event.outcome");

            assertThat(outcomes).as("seed %d", SEED).hasSize(CALLS).contains("success", "failure", "unknown");
            for (int i = 0; i < CALLS; i++) {
                Observation expected = plain.get(i);
                assertThat(audited.get(i)).as("seed %d, call %d", SEED, i).isEqualTo(expected);
                boolean unseen = expected.scenario()
                        .matches("(PENDING_TASK|CANCELLED_STAGE) (NONE|LATE) .*|DONE_TASK LATE Unspeakable.*");
                assertThat(outcomes.get(i))
                        .as("seed %d, %s", SEED, expected)
                        .isEqualTo(unseen ? "unknown" : expected.failed() ? "failure" : "success");
            }
        });
    }

    private static List<Observation> callAll(Service service) {
        Random random = new Random(SEED);
        return Stream.generate(() -> call(service, random)).limit(CALLS).toList();
    }

    private static Observation call(Service service, Random random) {
        Sample first = sample(random, 3);
        Sample second = sample(random, 3);
        Sample result = sample(random, 3);
        ResultKind kind = ResultKind.values()[random.nextInt(ResultKind.values().length)];
        Fault fault = Fault.values()[random.nextInt(Fault.values().length)];
        // A minimal stage itself asks a failure for its message.
        RuntimeException failure = random.nextBoolean() || kind == ResultKind.MINIMAL_STAGE
                ? new IllegalStateException("refused")
                : new UnspeakableException();
        List<Object> seen = new ArrayList<>();
        Supplier<Object> outcome = () -> {
            seen.add("worked");
            if (fault == Fault.LATE) {
                throw failure;
            }
            return result.value();
        };
        CompletableFuture<Object> stage = new CompletableFuture<>();
        FutureTask<Object> task = new FutureTask<>(outcome::get);
        Supplier<Object> work = () -> {
            if (fault == Fault.EARLY) {
                throw failure;
            }
            return switch (kind) {
                case RETURN -> outcome.get();
                case COMPLETED_STAGE -> complete(stage, outcome);
                case PENDING_STAGE, CANCELLED_STAGE -> stage;
                case MINIMAL_STAGE -> stage.minimalCompletionStage();
                case DONE_TASK -> ran(task);
                case PENDING_TASK -> task;
                case UNI -> Uni.createFrom().item(outcome);
            };
        };
        try {
            Object given = kind == ResultKind.UNI
                    ? service.uni(first.value(), second.value(), work).subscribeAsCompletionStage()
                    : service.call(first.value(), second.value(), work);
            if (given instanceof CompletionStage<?> later) {
                CompletionStage<Boolean> noted = later.handle((value, thrown) ->
                        seen.add(describe(thrown == null ? value : thrown, result.value(), failure)));
                if (kind == ResultKind.CANCELLED_STAGE) {
                    later.toCompletableFuture().cancel(true);
                } else if (kind == ResultKind.PENDING_STAGE || kind == ResultKind.MINIMAL_STAGE) {
                    seen.add(complete(stage, outcome).isCompletedExceptionally());
                }
                seen.add(noted.toCompletableFuture().getNow(false));
            } else {
                seen.add(describe(given == task ? ran(task).isDone() : given, result.value(), failure));
            }
        } catch (RuntimeException thrown) {
            seen.add(describe(thrown, result.value(), failure));
        }
        seen.add(stage.isCancelled());
        Stream.of(first, second, result)
                .forEach(sample -> seen.add(sample.state().get()));
        return new Observation(
                kind + " " + fault + " " + failure.getClass().getSimpleName(), fault != Fault.NONE, seen);
    }

    @SuppressWarnings("ReferenceEquality") // The very same object is the point.
    private static String describe(Object given, Object result, Throwable failure) {
        if (given == result || given == failure) {
            return given == result ? "the result" : "the failure";
        }
        return given.getClass().getName()
                + (given instanceof Throwable thrown && thrown.getCause() == failure ? " around the failure" : "");
    }

    private static CompletableFuture<Object> complete(CompletableFuture<Object> stage, Supplier<Object> outcome) {
        try {
            stage.complete(outcome.get());
        } catch (RuntimeException failure) {
            stage.completeExceptionally(failure);
        }
        return stage;
    }

    private static FutureTask<Object> ran(FutureTask<Object> task) {
        task.run();
        return task;
    }

    private static Sample sample(Random random, int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return leaf(random);
        }
        Sample inner = sample(random, depth - 1);
        Object value = inner.value();
        return switch (random.nextInt(8)) {
            case 0 -> new Sample(Optional.of(value), inner.state());
            case 1 -> new Sample(Map.of(random.nextBoolean() ? "password" : "item", value), inner.state());
            case 2 -> new Sample(new Object[] {value}, inner.state());
            case 3 -> new Sample(new Holder(value), inner.state());
            case 4 ->
                new Sample(value instanceof List<?> list ? Collections.unmodifiableList(list) : value, inner.state());
            case 5 ->
                new Sample(value instanceof List<?> list ? Collections.synchronizedList(list) : value, inner.state());
            case 6 -> new Sample(value instanceof List<?> list ? list.subList(0, 1) : value, inner.state());
            default -> {
                List<Object> once = new OneShotList<>(List.of(value));
                yield new Sample(
                        once,
                        () -> List.of(remaining(once.iterator()), inner.state().get()));
            }
        };
    }

    private static Sample leaf(Random random) {
        List<Integer> items = new ArrayList<>(List.of(1, 2, 3));
        Iterator<Integer> iterator = items.iterator();
        List<Integer> once = new OneShotList<>(items);
        Stream<Integer> stream = items.stream();
        ByteArrayInputStream bytes = new ByteArrayInputStream(new byte[3]);
        AtomicInteger runs = new AtomicInteger();
        List<Sample> all = List.of(
                new Sample("text", () -> ""),
                new Sample(items, items::toString),
                new Sample(iterator, () -> remaining(iterator)),
                new Sample(once, () -> remaining(once.iterator())),
                new Sample((Iterable<Integer>) () -> iterator, () -> remaining(iterator)),
                new Sample(stream, stream::count),
                new Sample(bytes, bytes::available),
                new Sample((Supplier<Integer>) runs::incrementAndGet, runs::get),
                new Sample(new Counter(runs), runs::get),
                new Sample(new Broken(), () -> ""));
        return all.get(random.nextInt(all.size()));
    }

    private static int remaining(Iterator<?> iterator) {
        List<Object> rest = new ArrayList<>();
        iterator.forEachRemaining(rest::add);
        return rest.size();
    }

    record Holder(Object content) {}

    /** Has a method that looks like a fluent accessor, and is none. */
    static class Counter {
        private final AtomicInteger next;

        Counter(AtomicInteger next) {
            this.next = next;
        }

        public Object next() {
            return next.incrementAndGet();
        }
    }

    static class Broken {
        public int getTotal() {
            throw new AssertionError("not yet");
        }

        @Override
        public String toString() {
            throw new AssertionError("never");
        }
    }

    static class UnspeakableException extends RuntimeException {
        private static final long serialVersionUID = 1;

        @Override
        public String getMessage() {
            throw new IllegalStateException("no message");
        }
    }
}
