package dev.counterfoil.internal.engine;

import dev.counterfoil.AuditContext;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.capture.CurrentContext;
import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.capture.Scope;
import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.record.ServiceIdentity;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Counterfoil}, through which adapters reach the recorder. */
public final class Engine implements Counterfoil {
    private final @Nullable Recorder recorder;
    private final @Nullable Delivery delivery;
    private final AuditContext context;
    private final Runnable unregister;
    private boolean closed;

    private Engine(@Nullable Recorder recorder, @Nullable Delivery delivery, Runnable unregister) {
        this.recorder = recorder;
        this.delivery = delivery;
        this.context = new CurrentContext(recorder);
        this.unregister = unregister;
    }

    static Engine off() {
        return new Engine(null, null, () -> {});
    }

    static Engine running(Recorder recorder, Delivery delivery, ServiceIdentity origin) {
        return new Engine(recorder, delivery, Jmx.register(new DeliveryStatistics(delivery), origin.service()));
    }

    /** Returns the recorder, or nothing when auditing is off. */
    public Optional<Recorder> recorder() {
        return Optional.ofNullable(recorder);
    }

    /** Returns the counters, or nothing when auditing is off. */
    public Optional<DeliveryStatistics> statistics() {
        return Optional.ofNullable(delivery).map(DeliveryStatistics::new);
    }

    @Override
    public AuditContext context() {
        return context;
    }

    @Override
    public boolean flush(Duration timeout) {
        return delivery == null || delivery.flush(timeout);
    }

    @Override
    public synchronized void close() {
        if (!closed && recorder != null && delivery != null) {
            closed = true;
            recorder.endAll();
            Scope muted = Scope.mute();
            try {
                delivery.stop();
            } finally {
                muted.close();
                unregister.run();
            }
        }
    }
}
