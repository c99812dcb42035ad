package dev.counterfoil.cdi.internal.deployment;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.engine.EngineBuilder;
import dev.counterfoil.internal.policy.PackageSelection;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AnnotatedType;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.BeforeShutdown;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.inject.spi.ProcessBeanAttributes;
import jakarta.enterprise.inject.spi.ProcessManagedBean;
import jakarta.enterprise.inject.spi.WithAnnotations;
import jakarta.enterprise.util.AnnotationLiteral;
import jakarta.enterprise.util.Nonbinding;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Does what a build compatible extension cannot, on a container with CDI Full: it sees beans as other extensions have
 * left them, reaches message-driven beans, and hears of the very end of the container.
 */
public class PortableExtension implements Extension {
    private final Map<Class<?>, AnnotatedType<?>> beans = new ConcurrentHashMap<>();
    private final List<String> skipped = new CopyOnWriteArrayList<>();
    private final List<Runnable> atShutdown = new CopyOnWriteArrayList<>();
    private volatile boolean bindsMessageDrivenBeans;

    /** Returns the container's instance. Quarkus has none. */
    public static Optional<PortableExtension> of(BeanManager container) {
        try {
            return Optional.of(container.getExtension(PortableExtension.class));
        } catch (IllegalArgumentException | UnsupportedOperationException absent) {
            return Optional.empty();
        }
    }

    /** Runs a task once every bean has been destroyed. */
    public void atShutdown(Runnable task) {
        atShutdown.add(task);
    }

    Map<Class<?>, AnnotatedType<?>> beans() {
        return beans;
    }

    List<String> skipped() {
        return skipped;
    }

    /**
     * Weld takes a message-driven bean's bindings from its class, and ignores those that an extension adds. So the
     * annotation that all of them have is made a binding.
     */
    void bindMessageDrivenBeans(@Observes BeforeBeanDiscovery event) {
        Class<? extends Annotation> messageDriven;
        try {
            messageDriven = AuditExtension.load(ClassRoles.MESSAGE_DRIVEN).asSubclass(Annotation.class);
        } catch (ClassNotFoundException noEnterpriseBeans) {
            return;
        }
        if (!PackageSelection.from(new Settings(EngineBuilder.discoverSettings()))
                .included()
                .isEmpty()) {
            bindsMessageDrivenBeans = true;
            event.configureInterceptorBinding(messageDriven)
                    .add(new DeliveryLiteral())
                    .methods()
                    .forEach(member -> member.add(Nonbinding.Literal.INSTANCE));
        }
    }

    /** The EJB API may be absent, so this asks for any class with an annotation, all of which have a retention. */
    void checkMessageDrivenBean(@Observes @WithAnnotations(Retention.class) ProcessAnnotatedType<?> event) {
        Class<?> type = event.getAnnotatedType().getJavaClass();
        if (bindsMessageDrivenBeans && ClassRoles.isMessageDriven(type)) {
            InterceptionRules.obstacle(type)
                    .ifPresent(reason -> skipped.add(
                            "every message-driven bean (because of " + type.getName() + ": " + reason + ")"));
        }
    }

    /** The binding is on all message-driven beans or none, and one that cannot be intercepted would fail deployment. */
    void withdrawInterceptor(@Observes ProcessBeanAttributes<?> event) {
        if (!skipped.isEmpty() && event.getAnnotated().isAnnotationPresent(MessageDelivery.class)) {
            event.veto();
        }
    }

    void noteBean(@Observes ProcessManagedBean<?> event) {
        AnnotatedType<?> type = event.getAnnotatedBeanClass();
        if (ClassRoles.isApplications(type.getJavaClass())) {
            beans.put(type.getJavaClass(), type);
        }
    }

    void shutDown(@Observes BeforeShutdown event) {
        atShutdown.forEach(Runnable::run);
    }

    private static final class DeliveryLiteral extends AnnotationLiteral<MessageDelivery> implements MessageDelivery {
        private static final long serialVersionUID = 1L;
    }
}
