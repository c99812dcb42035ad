package dev.counterfoil.cdi.internal;

import dev.counterfoil.AuditContext;
import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.UserResolver;
import dev.counterfoil.ValueRenderer;
import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.ExchangeStorage;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.engine.Beans;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.engine.EngineBuilder;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Starts Counterfoil with the application, from its beans, and stops it while those beans are still alive. */
@ApplicationScoped
@SuppressWarnings({"NullAway.Init", "serial"}) // Injected; and only the container's proxy is ever serialised.
public class Auditing implements Serializable {
    private record Running(Engine engine, @Nullable AuditedMethods methods, Runnable removeMeters) {}

    @Inject
    @Any
    Instance<AuditSink> sinks;

    @Inject
    @Any
    Instance<ValueRenderer<?>> renderers;

    @Inject
    @Any
    Instance<UserResolver> userResolvers;

    @Inject
    @Any
    Instance<ExchangeStorage> storages;

    @Inject
    BeanManager beanManager;

    private volatile @Nullable Running running;

    /** Looks the bean up from this class, since Weld chooses the bean archive by the caller. */
    static Auditing lookUp() {
        return CDI.current().select(Auditing.class).get();
    }

    public Engine engine() {
        return running().engine();
    }

    /** Returns the audited methods, or null when auditing is off. */
    @Nullable
    AuditedMethods methods() {
        return running().methods();
    }

    @Produces
    Counterfoil counterfoil() {
        return engine();
    }

    @Produces
    @ApplicationScoped
    AuditContext context() {
        return engine().context();
    }

    /** Starts early, so that a bad setting stops the application and not its first request. */
    void start(@Observes @Priority(1) Startup event) {
        if (Adapter.all().stream().noneMatch(Adapter::startsTrail)) {
            running();
        }
    }

    void stop(@Observes @Priority(Integer.MAX_VALUE) @BeforeDestroyed(ApplicationScoped.class) Object event) {
        close();
    }

    @PreDestroy
    void close() {
        Running current = running;
        if (current != null) {
            current.engine().close();
            current.removeMeters().run();
        }
    }

    private Running running() {
        Running current = running;
        return current == null ? startOnce() : current;
    }

    private synchronized Running startOnce() {
        Running current = running;
        if (current == null) {
            Scope muted = Scope.mute();
            try {
                current = assemble();
                running = current;
            } finally {
                muted.close();
            }
        }
        return current;
    }

    private Running assemble() {
        EngineBuilder builder = new EngineBuilder();
        Beans beans = new ContainerBeans(beanManager);
        builder.beans(beans);
        sinks.forEach(builder::sink);
        renderers.forEach(builder::renderer);
        userResolvers.forEach(builder::userResolver);
        storages.forEach(storage -> builder.storage(storage.asHook()));
        builder.discover();
        if (Libraries.has("jakarta.transaction.TransactionSynchronizationRegistry")) {
            JtaTransactions.find(beans).ifPresent(builder::transactions);
        }
        if (!Libraries.has("io.micrometer.core.instrument.MeterRegistry")) {
            return run(builder.start(), () -> {});
        }
        Meters meters = new Meters(beans);
        builder.timings(meters);
        Engine engine = builder.start();
        engine.statistics().ifPresent(meters::publish);
        return run(engine, meters::remove);
    }

    private static Running run(Engine engine, Runnable removeMeters) {
        return new Running(engine, engine.calls().map(AuditedMethods::new).orElse(null), removeMeters);
    }
}
