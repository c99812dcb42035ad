package dev.counterfoil.cdi.internal.results;

import dev.counterfoil.internal.capture.call.Call;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Ends a call's record when the work behind its result ends. There is one for each audited method. */
public interface ResultObserver {
    static ResultObserver of(Class<?> declared) {
        return switch (declared.getName()) {
            case "io.smallrye.mutiny.Uni" -> new MutinyResults.OfUni();
            case "io.smallrye.mutiny.Multi" -> new MutinyResults.OfMulti();
            default -> new PlainResults(declared);
        };
    }

    /** Ends the call now or arranges for that, and returns what the caller gets. */
    @Nullable
    Object follow(@Nullable Object result, Call call);

    /** Returns a result that has ended without a value. */
    default @Nullable Object empty() {
        return null;
    }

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
