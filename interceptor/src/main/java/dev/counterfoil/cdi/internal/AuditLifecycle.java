package dev.counterfoil.cdi.internal;

import dev.counterfoil.AuditContext;
import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.UserResolver;
import dev.counterfoil.ValueRenderer;
import dev.counterfoil.cdi.internal.deployment.DiscoveredClasses;
import dev.counterfoil.cdi.internal.deployment.PortableExtension;
import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.ExchangeStorage;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.engine.EngineBuilder;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.context.Destroyed;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.Serializable;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Starts Counterfoil with the application, from its beans, and stops it with the container.
 *
 * <p>It stops before the beans are destroyed, while a sink's data source is still open, unless the application has
 * code that runs during that destruction. Such code may make audited calls, so then it stops afterwards.
 */
@ApplicationScoped
@SuppressWarnings({"NullAway.Init", "serial"}) // Injected; and only the container's proxy is ever serialised.
public class AuditLifecycle implements Serializable {
    private static final Duration FLUSH_TIMEOUT = Duration.ofSeconds(2);

    /** The trails of containers that are shutting down, and so may destroy this bean and then make it again. */
    private static final Map<BeanManager, ContainerTrail> STOPPING = new ConcurrentHashMap<>();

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
    Instance<DiscoveredClasses> discovered;

    @Inject
    BeanManager beanManager;

    private volatile @Nullable ContainerTrail running;

    /** Looks the bean up from this class, since Weld chooses the bean archive by the caller. */
    static AuditLifecycle lookUp() {
        return CDI.current().select(AuditLifecycle.class).get();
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

    void beforeBeansAreDestroyed(
            @Observes @Priority(Integer.MAX_VALUE) @BeforeDestroyed(ApplicationScoped.class) Object event) {
        ContainerTrail current = running;
        if (current == null) {
            return;
        }
        STOPPING.put(beanManager, current);
        if (current.methods() != null && current.application().runCodeWhenDestroyed()) {
            current.engine().flush(FLUSH_TIMEOUT);
        } else {
            current.stop();
        }
    }

    /** In a web module this event comes before any bean is destroyed, so there the portable extension decides. */
    static void afterBeansAreDestroyed(
            @Observes @Priority(Integer.MAX_VALUE) @Destroyed(ApplicationScoped.class) Object event,
            BeanManager container) {
        ContainerTrail current = STOPPING.get(container);
        if (current != null && PortableExtension.of(container).isEmpty()) {
            try {
                if (!current.engine().isClosed()) {
                    destroySingletons(container);
                }
            } finally {
                finish(container, current);
            }
        }
    }

    /** Covers a container that goes down without its events, as after a failed deployment. */
    @PreDestroy
    void close() {
        ContainerTrail current = running;
        if (current != null && !STOPPING.containsKey(beanManager)) {
            current.stop();
        }
    }

    private static void finish(BeanManager container, ContainerTrail trail) {
        try {
            trail.stop();
        } finally {
            STOPPING.remove(container);
        }
    }

    /** This is Quarkus's own next step, after which it sends no event and serves no bean. */
    private static void destroySingletons(BeanManager container) {
        if (Libraries.has("io.quarkus.arc.InjectableContext")) {
            try {
                Class.forName("io.quarkus.arc.InjectableContext")
                        .getMethod("destroy")
                        .invoke(container.getContext(Singleton.class));
            } catch (ReflectiveOperationException e) {
                new Diagnostics().contained("waiting for singletons to be destroyed", e);
            }
        }
    }

    private ContainerTrail running() {
        ContainerTrail current = running;
        return current == null ? startOnce() : current;
    }

    private synchronized ContainerTrail startOnce() {
        ContainerTrail current = running == null ? STOPPING.get(beanManager) : running;
        if (current == null) {
            Scope muted = Scope.mute();
            try {
                current = assemble();
            } finally {
                muted.close();
            }
        }
        running = current;
        return current;
    }

    private ContainerTrail assemble() {
        EngineBuilder builder = new EngineBuilder();
        sinks.handles().forEach(sink -> builder.sink(withoutProxy(sink)));
        renderers.forEach(builder::renderer);
        userResolvers.forEach(builder::userResolver);
        storages.forEach(storage -> builder.storage(storage.asHook()));
        BeanManager container = beanManager;
        ContainerTrail trail =
                ContainerTrail.start(builder, container, discovered.stream().toList());
        PortableExtension.of(container).ifPresent(extension -> extension.atShutdown(() -> finish(container, trail)));
        return trail;
    }

    /** Once its scope has ended, a proxy would make a second sink, which nobody has opened, for the last records. */
    private AuditSink withoutProxy(Instance.Handle<AuditSink> sink) {
        Bean<AuditSink> bean = sink.getBean();
        return bean.getScope() == ApplicationScoped.class
                ? beanManager.getContext(ApplicationScoped.class).get(bean, beanManager.createCreationalContext(bean))
                : sink.get();
    }
}
