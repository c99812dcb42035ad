package dev.counterfoil.cdi.internal.results;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.record.Interruption;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.tuples.Functions;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Mutiny's results, which end with the caller's own first subscription. Loaded only if a method declares one. */
final class MutinyResults {
    private MutinyResults() {}

    static final class OfUni implements ResultObserver {
        @Override
        public @Nullable Object follow(@Nullable Object result, Call call) {
            return result instanceof Uni<?> uni && isMutinys(uni) ? observe(uni, call) : unobserved(result, call);
        }

        @Override
        public Object defer(CompletionStage<?> gate, Callable<@Nullable Object> method) {
            return after(gate, method).chain(result -> (Uni<?>) result);
        }

        @Override
        public Object empty() {
            return Uni.createFrom().voidItem();
        }

        private static <T> Uni<T> observe(Uni<T> uni, Call call) {
            Functions.TriConsumer<T, Throwable, Boolean> ender =
                    (item, failure, cancelled) -> end(call, item, failure, cancelled);
            call.endsThrough(ender);
            return uni.onTermination().invoke(ender);
        }
    }

    static final class OfMulti implements ResultObserver {
        @Override
        public @Nullable Object follow(@Nullable Object result, Call call) {
            if (result instanceof Multi<?> multi && isMutinys(multi)) {
                BiConsumer<Throwable, Boolean> ender = (failure, cancelled) -> end(call, null, failure, cancelled);
                call.endsThrough(ender);
                return multi.onTermination().invoke(ender);
            }
            return unobserved(result, call);
        }

        @Override
        public Object defer(CompletionStage<?> gate, Callable<@Nullable Object> method) {
            return after(gate, method).onItem().transformToMulti(result -> (Multi<?>) result);
        }
    }

    /** The method runs once, as it would have, however often its result is subscribed to. */
    private static Uni<Object> after(CompletionStage<?> gate, Callable<@Nullable Object> method) {
        return Uni.createFrom().completionStage(gate.thenApply(open -> {
            try {
                return requireNonNull(method.call());
            } catch (Exception e) {
                throw new CompletionException(e);
            }
        }));
    }

    /** A subclass, such as Quarkus's RestMulti with its status and headers, would be lost behind an operator. */
    private static boolean isMutinys(Object result) {
        return result.getClass().getName().startsWith("io.smallrye.mutiny.");
    }

    private static @Nullable Object unobserved(@Nullable Object result, Call call) {
        if (result == null) {
            call.returned(null);
        } else {
            call.giveUp(Interruption.UNOBSERVED);
        }
        return result;
    }

    private static void end(Call call, @Nullable Object item, @Nullable Throwable failure, boolean cancelled) {
        if (failure != null) {
            call.threw(failure);
        } else if (cancelled) {
            call.giveUp(Interruption.CANCELLED);
        } else {
            call.returned(item);
        }
    }
}
