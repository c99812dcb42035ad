package dev.counterfoil.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.cdi.internal.AuditInterceptor;
import dev.counterfoil.cdi.internal.AuditLifecycle;
import dev.counterfoil.cdi.internal.MessageInterceptor;
import dev.counterfoil.cdi.internal.TransactionInterceptor;
import dev.counterfoil.cdi.internal.deployment.AuditExtension;
import dev.counterfoil.cdi.internal.deployment.PortableExtension;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;
import org.jboss.weld.junit5.WeldInitiator;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** A Weld container with Counterfoil's own beans, some of the test's, and a sink to look into. */
@Singleton
class WeldFixture {
    final MemorySink sink = new MemorySink("memory");

    @Inject
    jakarta.enterprise.inject.Instance<Counterfoil> trail;

    static WeldInitiator with(Class<?>... beans) {
        return WeldInitiator.of(weld(beans));
    }

    @SuppressWarnings("unchecked") // Weld's varargs of a generic type.
    static Weld weld(Class<?>... beans) {
        return WeldInitiator.createWeld()
                .addBeanClasses(
                        WeldFixture.class, AuditLifecycle.class, AuditInterceptor.class, TransactionInterceptor.class)
                .addBeanClasses(MessageInterceptor.class)
                .addBeanClasses(beans)
                .addExtension(new PortableExtension())
                .addBuildCompatibleExtensions(AuditExtension.class);
    }

    /** Runs a test with system properties, which MicroProfile Config reads. */
    static void configured(String properties, org.junit.jupiter.api.function.Executable test) throws Throwable {
        Map<String, String> settings = Trails.parse(properties);
        settings.forEach(System::setProperty);
        try {
            test.execute();
        } finally {
            settings.keySet().forEach(System::clearProperty);
        }
    }

    /** Runs a test in a container of its own. */
    static void run(String settings, Weld weld, ThrowingConsumer<WeldContainer> test) throws Throwable {
        configured(settings, () -> {
            try (WeldContainer container = weld.initialize()) {
                test.accept(container);
            }
        });
    }

    static WeldFixture in(WeldContainer container) {
        return container.select(WeldFixture.class).get();
    }

    @Produces
    AuditSink sink() {
        return sink;
    }

    /** Returns one field of each call record so far. */
    List<String> calls(String field) {
        return fields("call", field);
    }

    List<String> fields(String kind, String field) {
        assertThat(trail.get().flush(Trails.PATIENCE)).isTrue();
        return sink.fields(kind, field);
    }
}
