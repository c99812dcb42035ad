package dev.counterfoil.cdi.internal;

import dev.counterfoil.cdi.internal.deployment.AnnotationChecks;
import dev.counterfoil.cdi.internal.deployment.ApplicationBeans;
import dev.counterfoil.cdi.internal.deployment.DiscoveredClasses;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.engine.Beans;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.engine.EngineBuilder;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The running Counterfoil of one CDI container. It refers to no scope, and so can outlive them all.
 *
 * @param methods null when auditing is off
 */
record ContainerTrail(
        Engine engine, @Nullable AuditedMethods methods, ApplicationBeans application, Runnable removeMeters) {
    /** Adds the container's integrations to a builder that has the application's own beans, and starts it. */
    static ContainerTrail start(EngineBuilder builder, BeanManager container, List<DiscoveredClasses> discovered) {
        Beans beans = new ContainerBeans(container);
        builder.beans(beans);
        builder.discover();
        ContainerPrincipals.of(container).forEach(builder::principals);
        if (Libraries.has("jakarta.transaction.TransactionSynchronizationRegistry")) {
            JtaTransactions.find(beans).ifPresent(builder::transactions);
        }
        Engine engine;
        Runnable removeMeters = () -> {};
        if (Libraries.has("io.micrometer.core.instrument.MeterRegistry")) {
            Meters meters = new Meters(beans);
            builder.timings(meters);
            engine = builder.start();
            engine.statistics().ifPresent(meters::publish);
            removeMeters = meters::remove;
        } else {
            engine = builder.start();
        }
        ApplicationBeans application = new ApplicationBeans(container);
        engine.calls().ifPresent(calls -> {
            try {
                AnnotationChecks.warnings(application, discovered, calls).forEach(Diagnostics::warn);
            } catch (RuntimeException e) {
                calls.recorder().contained("checking annotations", e);
            }
        });
        return new ContainerTrail(
                engine,
                engine.calls()
                        .map(calls -> new AuditedMethods(calls, application))
                        .orElse(null),
                application,
                removeMeters);
    }

    void stop() {
        engine.close();
        removeMeters.run();
    }
}
