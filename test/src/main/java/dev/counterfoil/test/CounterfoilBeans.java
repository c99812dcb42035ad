package dev.counterfoil.test;

import dev.counterfoil.cdi.internal.AuditInterceptor;
import dev.counterfoil.cdi.internal.AuditLifecycle;
import dev.counterfoil.cdi.internal.TransactionInterceptor;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.Extension;
import java.util.List;

/**
 * A CDI extension that adds Counterfoil to a container whose discovery is off, as it is in {@code weld-junit5}. With it,
 * {@code @Audited} works and {@code AuditContext} can be injected; {@code counterfoil.packages} needs discovery.
 *
 * <pre>
 * WeldInitiator.of(WeldInitiator.createWeld().addBeanClass(Refunds.class).addExtension(new CounterfoilBeans()))
 * </pre>
 */
public final class CounterfoilBeans implements Extension {
    /** Creates the extension. */
    public CounterfoilBeans() {}

    void addBeans(@Observes BeforeBeanDiscovery discovery) {
        for (Class<?> bean : List.of(AuditLifecycle.class, AuditInterceptor.class, TransactionInterceptor.class)) {
            discovery.addAnnotatedType(bean, bean.getName());
        }
    }
}
