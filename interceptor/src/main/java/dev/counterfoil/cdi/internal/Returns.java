package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.capture.call.Call;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** How a kind of return value shows that its work has ended. */
interface Returns {

    static Returns of(Class<?> declared) {
        String name = declared.getName();
        if (name.equals("io.smallrye.mutiny.Uni")) {
            return new MutinyReturns.OfUni();
        }
        if (name.equals("io.smallrye.mutiny.Multi")) {
            return new MutinyReturns.OfMulti();
        }
        return new PlainReturns(declared == CompletionStage.class || declared == CompletableFuture.class);
    }

    /** Ends the call now or arranges for that, and returns what the caller gets. */
    @Nullable
    Object follow(@Nullable Object result, Call call);

    /** Tells whether a caller can be given a result before the method has run. */
    default boolean canDefer() {
        return true;
    }

    /**
     * Returns a result that runs the method once the gate opens.
     *
     * @param gate fails if the method must not run
     */
    Object defer(CompletionStage<?> gate, Callable<@Nullable Object> method);
}
