package dev.counterfoil.internal.capture;

import dev.counterfoil.UserResolver;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.Trace;
import dev.counterfoil.internal.record.TransactionEnd;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the platform adds to capturing. Each list may be empty. */
public record Hooks(
        List<UserResolver> userResolvers,
        List<Ambient> ambients,
        List<LogContext> logContexts,
        List<Tracer> tracers,
        List<Transactions> transactions,
        List<Timings> timings) {

    /** Knows the current request where a thread alone does not. */
    public interface Ambient {

        @Nullable
        Operation current();

        /** Returns a way back to the current event loop and its request, if this runtime has them. */
        default Optional<Executor> eventLoop() {
            return Optional.empty();
        }
    }

    /** The mapped diagnostic context of one logging library. */
    public interface LogContext {
        String KEY = "requestId";

        /** Sets the request id, or removes it for null, and returns the one before. */
        @Nullable
        String swap(@Nullable String requestId);
    }

    /** Knows the active span. */
    public interface Tracer {

        @Nullable
        Trace current();
    }

    /** Knows the thread's transaction. */
    public interface Transactions {

        /** Arranges for the listener to hear how the transaction ends, and tells whether there is one. */
        boolean enlist(Consumer<TransactionEnd> listener);
    }

    /** Hears of every end, whether or not sampling keeps its record. */
    public interface Timings {

        /** Takes a duration. The name is a route or a method, of which there are few. */
        void add(Kind kind, String name, Outcome outcome, long nanos);
    }
}
