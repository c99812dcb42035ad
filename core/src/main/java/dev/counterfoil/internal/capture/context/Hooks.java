package dev.counterfoil.internal.capture.context;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.UserResolver;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.Trace;
import dev.counterfoil.internal.record.TransactionEnd;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The platform's additions to capturing. Each list may be empty. */
public record Hooks(
        List<UserResolver> userResolvers,
        List<Principals> principals,
        List<ContextStorage> storages,
        List<LogContext> logContexts,
        List<Tracer> tracers,
        List<Transactions> transactions,
        List<Timings> timings,
        List<Observer> observers) {

    /** Knows the container's user on a thread that works for no request. */
    public interface Principals {
        /** Returns the authenticated caller, given the arguments of the call that is beginning, if there is one. */
        @Nullable
        Principal current(@Nullable Object[] arguments);
    }

    /** Knows the current operation on a runtime where a request does not stay on one thread. */
    public interface ContextStorage {
        @Nullable
        Operation current();

        /** Returns an executor for the current event loop and its request, if this runtime has them. */
        Optional<Executor> eventLoop();
    }

    /** The mapped diagnostic context (MDC) of one logging library. */
    public interface LogContext {
        /** Sets a key's value, or removes it for null, and returns the value before. */
        @Nullable
        String swap(String key, @Nullable String value);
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

    /** Receives the duration of every operation, whether or not sampling keeps its record. */
    public interface Timings {
        /** Takes a duration. The name is a route or a method, of which there are few. */
        void add(Kind kind, String name, Outcome outcome, long nanos);
    }

    /**
     * Sees the application's work and its records, whatever the sinks are. It is found as a service, like a sink, and
     * its methods must not block or throw.
     */
    public interface Observer {
        void onStart(Counterfoil trail);

        void onBegin(Operation operation);

        /** Called once the operation has handed over its record, if it gets one. */
        void onEnd(Operation operation);

        /** Called on a writer's thread, in the order of the records, before any sink has this one. */
        void onRecord(AuditRecord record);
    }
}
