package dev.counterfoil.cdi;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.ejb.AsyncResult;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jboss.weld.junit5.EnableWeld;
import org.jboss.weld.junit5.WeldInitiator;
import org.jboss.weld.junit5.WeldSetup;
import org.junit.jupiter.api.Test;

@EnableWeld
class AsyncResultsTest {
    private static final Duration DELAY = Duration.ofMillis(200);

    @WeldSetup
    final WeldInitiator weld = WeldFixture.with(Passing.class);

    @Inject
    WeldFixture container;

    @Inject
    Passing bean;

    @Audited
    @ApplicationScoped
    static class Passing {
        public CompletionStage<String> stage(CompletionStage<String> result) {
            return result;
        }

        public CompletableFuture<List<String>> items(CompletableFuture<List<String>> result) {
            return result;
        }

        public Object any(Object result) {
            return result;
        }

        public Uni<String> uni(Uni<String> result) {
            return result;
        }

        public Multi<String> multi(Multi<String> result) {
            return result;
        }
    }

    @Test
    void recordsAFutureWhenItCompletes() {
        CompletableFuture<String> future = new CompletableFuture<>();
        CompletionStage<String> given = bean.stage(future);
        assertThat(container.calls("event.id")).isEmpty();

        future.complete("done");

        assertThat(given).isCompletedWithValue("done");
        assertThat(container.calls("counterfoil.result")).containsExactly("done");
    }

    @Test
    void recordsAFutureThatFailsLaterWithItsRealDuration() {
        CompletableFuture<String> started = new CompletableFuture<>();
        bean.stage(started.thenApplyAsync(
                text -> {
                    throw new IllegalStateException(text);
                },
                CompletableFuture.delayedExecutor(DELAY.toMillis(), TimeUnit.MILLISECONDS)));

        started.complete("too late");

        await().atMost(PATIENCE)
                .until(() -> container.calls("error.type").equals(List.of("java.lang.IllegalStateException")));
        assertFailedAfterTheDelay();
    }

    @Test
    void recordsAUniThatFailsLaterWithoutSubscribingItself() {
        AtomicInteger subscriptions = new AtomicInteger();
        Uni<String> uni = bean.uni(Uni.createFrom()
                .item(subscriptions::incrementAndGet)
                .onItem()
                .delayIt()
                .by(DELAY)
                .chain(() -> Uni.createFrom().failure(new IllegalStateException("too late"))));
        assertThat(subscriptions).hasValue(0);

        assertThatThrownBy(() -> uni.await().atMost(PATIENCE)).hasMessage("too late");

        assertThat(subscriptions).hasValue(1);
        assertFailedAfterTheDelay();
    }

    @Test
    void recordsAMultiAtItsEndAndACancellationAsSuch() {
        assertThat(bean.multi(Multi.createFrom().items("a", "b"))
                        .collect()
                        .asList()
                        .await()
                        .atMost(PATIENCE))
                .containsExactly("a", "b");
        bean.multi(Multi.createFrom().nothing()).subscribe().with(item -> {}).cancel();
        bean.stage(new CompletableFuture<>()).toCompletableFuture().cancel(false);

        assertThat(container.calls("event.outcome")).containsExactly("success", "unknown", "unknown");
        assertThat(container.calls("counterfoil.ending")).containsExactly(null, "cancelled", "cancelled");
    }

    @Test
    void recordsAUniThatNobodySubscribesToOnceItIsGone() {
        assertThat(bean.uni(Uni.createFrom().item("never"))).isNotNull();

        await().atMost(PATIENCE).until(() -> {
            System.gc();
            return container.calls("counterfoil.ending").equals(List.of("unobserved"));
        });
    }

    @Test
    void takesAResultBeforeTheCallersContinuationsRun() {
        CompletableFuture<List<String>> future = new CompletableFuture<>();
        CompletableFuture<List<String>> recordedByThen = bean.items(future).thenApply(items -> {
            items.clear();
            return container.calls("counterfoil.result");
        });

        future.complete(new ArrayList<>(List.of("a", "b")));

        assertThat(recordedByThen).isCompletedWithValue(List.of("[\"a\",\"b\"]"));
    }

    @Test
    void passesTheVeryExceptionOneWayAndACancellationTheOther() {
        CompletableFuture<List<String>> failing = new CompletableFuture<>();
        CompletableFuture<List<String>> unwanted = new CompletableFuture<>();
        IllegalStateException failure = new IllegalStateException();
        CompletableFuture<Throwable> seen = bean.items(failing).handle((items, thrown) -> thrown);

        failing.completeExceptionally(failure);
        bean.items(unwanted).cancel(true);

        assertThat(seen.join()).isSameAs(failure);
        assertThat(unwanted).isCancelled();
    }

    @Test
    void returnsTheVerySameFutureIfItIsDoneOrOfTheApplicationsClass() {
        CompletableFuture<List<String>> done = CompletableFuture.completedFuture(List.of());
        CompletableFuture<List<String>> special = new CompletableFuture<>() {};

        assertThat(bean.items(done)).isSameAs(done);
        assertThat(bean.items(special)).isSameAs(special);
        special.complete(List.of("late"));

        assertThat(container.calls("event.outcome")).containsExactly("success", "success");
    }

    @Test
    void callsNothingASuccessThatItHasNotSeenSucceed() {
        FutureTask<String> failed = new FutureTask<>(() -> {
            throw new IllegalStateException();
        });
        failed.run();
        Flow.Publisher<String> publisher = subscriber -> {};

        Stream.of(
                        failed,
                        new AsyncResult<>("sent"),
                        new FutureTask<>(() -> "pending"),
                        publisher,
                        Uni.createFrom().item(1))
                .forEach(result -> assertThat(bean.any(result)).isSameAs(result));

        assertThat(container.calls("event.outcome"))
                .containsExactly("failure", "success", "unknown", "unknown", "unknown");
        assertThat(container.calls("counterfoil.ending"))
                .containsExactly(null, null, "unobserved", "unobserved", "unobserved");
    }

    private void assertFailedAfterTheDelay() {
        assertThat(container.calls("event.outcome")).containsExactly("failure");
        assertThat(Duration.ofNanos(
                        Long.parseLong(container.calls("event.duration").get(0))))
                .isGreaterThanOrEqualTo(DELAY);
    }
}
