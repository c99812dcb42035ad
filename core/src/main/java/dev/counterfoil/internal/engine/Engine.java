package dev.counterfoil.internal.engine;

import dev.counterfoil.AuditContext;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.capture.call.CallRecorder;
import dev.counterfoil.internal.capture.call.CurrentContext;
import dev.counterfoil.internal.capture.change.ChangeRecorder;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.HttpRecorder;
import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.record.ServiceIdentity;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Counterfoil}. */
public final class Engine implements Counterfoil {
    /** The parts that exist only while auditing is on. */
    private record Running(
            CallRecorder calls, HttpRecorder http, ChangeRecorder changes, Delivery delivery, Runnable unregister) {}

    private final Optional<Running> running;
    private final AuditContext context;
    private volatile boolean closed;

    private Engine(@Nullable Running running) {
        this.running = Optional.ofNullable(running);
        this.context =
                new CurrentContext(running == null ? null : running.calls().recorder());
    }

    static Engine off() {
        return new Engine(null);
    }

    static Engine running(
            CallRecorder calls, HttpRecorder http, ChangeRecorder changes, Delivery delivery, ServiceIdentity origin) {
        Runnable unregister = Jmx.register(new DeliveryStatistics(delivery), origin.service());
        return new Engine(new Running(calls, http, changes, delivery, unregister));
    }

    /** Returns where calls begin, or nothing when auditing is off. */
    public Optional<CallRecorder> calls() {
        return running.map(Running::calls);
    }

    /** Returns where HTTP exchanges begin, or nothing when auditing is off. */
    public Optional<HttpRecorder> http() {
        return running.map(Running::http);
    }

    /** Returns where the changes of entities go, or nothing when auditing is off. */
    public Optional<ChangeRecorder> changes() {
        return running.map(Running::changes);
    }

    /** Returns the counters, or nothing when auditing is off. */
    public Optional<DeliveryStatistics> statistics() {
        return running.map(Running::delivery).map(DeliveryStatistics::new);
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public AuditContext context() {
        return context;
    }

    @Override
    public boolean flush(Duration timeout) {
        return running.map(parts -> parts.delivery().flush(timeout)).orElse(true);
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            running.ifPresent(Engine::stop);
        }
    }

    private static void stop(Running parts) {
        parts.calls().recorder().endAll();
        Scope muted = Scope.mute();
        try {
            parts.delivery().stop();
        } finally {
            muted.close();
            parts.unregister().run();
        }
    }
}
