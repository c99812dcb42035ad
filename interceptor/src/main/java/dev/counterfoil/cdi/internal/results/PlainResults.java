package dev.counterfoil.cdi.internal.results;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.snapshot.Supertypes;
import dev.counterfoil.platform.internal.methods.KotlinFunctions;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Follows any result but a declared {@code Uni} or {@code Multi}, according to the class that it turns out to have. */
final class PlainResults implements ResultObserver {
    /** Results whose work comes later, and that cannot be watched without subscribing to them or replacing them. */
    private static final Set<String> UNOBSERVABLE = Set.of(
            "io.reactivex.rxjava3.core.CompletableSource",
            "io.reactivex.rxjava3.core.MaybeSource",
            "io.reactivex.rxjava3.core.ObservableSource",
            "io.reactivex.rxjava3.core.SingleSource",
            "io.smallrye.mutiny.Uni",
            "io.vertx.core.Future",
            "java.util.concurrent.Flow$Publisher",
            "kotlinx.coroutines.Job",
            "kotlinx.coroutines.flow.Flow",
            "org.eclipse.microprofile.reactive.streams.operators.PublisherBuilder",
            "org.reactivestreams.Publisher");

    private final Class<?> declared;
    private final ConcurrentMap<Class<?>, Boolean> unobservable = new ConcurrentHashMap<>();

    PlainResults(Class<?> declared) {
        this.declared = declared;
    }

    @Override
    public @Nullable Object follow(@Nullable Object result, Call call) {
        if (result instanceof CompletionStage<?> stage) {
            return Futures.follow(stage, declared.isAssignableFrom(CompletableFuture.class), call);
        }
        if (result instanceof Future<?> future) {
            Futures.inspect(future, call);
        } else if (result != null && unobservable.computeIfAbsent(result.getClass(), PlainResults::endsOutOfSight)) {
            call.giveUp(Interruption.UNOBSERVED);
        } else {
            call.returned(result == null || result.getClass().getName().equals("kotlin.Unit") ? null : result);
        }
        return result;
    }

    @Override
    public @Nullable Object empty() {
        return canDefer() ? CompletableFuture.completedFuture(null) : null;
    }

    @Override
    public boolean canDefer() {
        return declared == CompletionStage.class || declared == CompletableFuture.class;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // It is the interceptor's result.
    public Object defer(CompletionStage<?> gate, Callable<@Nullable Object> method) {
        return gate.thenCompose(open -> invoke(method)).toCompletableFuture();
    }

    /** A coroutine is among them: with another continuation in place of its caller's, it could leave its dispatcher. */
    private static boolean endsOutOfSight(Class<?> type) {
        return KotlinFunctions.isSuspension(type)
                || Supertypes.of(type).stream().anyMatch(each -> UNOBSERVABLE.contains(each.getName()));
    }

    private static CompletionStage<?> invoke(Callable<@Nullable Object> method) {
        try {
            return (CompletionStage<?>) requireNonNull(method.call());
        } catch (Exception e) {
            return CompletableFuture.failedFuture(e);
        }
    }
}
