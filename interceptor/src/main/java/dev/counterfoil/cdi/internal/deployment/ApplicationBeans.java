package dev.counterfoil.cdi.internal.deployment;

import dev.counterfoil.AuditSink;
import dev.counterfoil.cdi.Audited;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.snapshot.Supertypes;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import dev.counterfoil.platform.internal.methods.SourceMethod;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.Destroyed;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.spi.AnnotatedMethod;
import jakarta.enterprise.inject.spi.AnnotatedType;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The application's bean classes, and their annotations as the container sees them. */
public final class ApplicationBeans {
    private final BeanManager container;
    private final Map<Class<?>, AnnotatedType<?>> annotatedTypes;
    private final List<String> skipped;

    public ApplicationBeans(BeanManager container) {
        this.container = container;
        this.annotatedTypes =
                PortableExtension.of(container).map(PortableExtension::beans).orElse(Map.of());
        this.skipped =
                PortableExtension.of(container).map(PortableExtension::skipped).orElse(List.of());
    }

    /**
     * Reads a method's annotations, without the binding of {@code counterfoil.packages}.
     *
     * @param bindings those that the container gave to a call
     */
    public MethodAnnotations annotations(SourceMethod source, List<Audited> bindings) {
        AnnotatedType<?> type = annotatedTypes.get(source.type());
        Collection<Annotation> ofClass = type == null ? List.of(source.type().getAnnotations()) : type.getAnnotations();
        Collection<Annotation> ofMethod = Stream.ofNullable(type)
                .<AnnotatedMethod<?>>flatMap(each -> each.getMethods().stream())
                .filter(each -> each.getJavaMember().equals(source.method()))
                .<Collection<Annotation>>map(AnnotatedMethod::getAnnotations)
                .findFirst()
                .orElseGet(() -> List.of(source.method().getAnnotations()));
        return new MethodAnnotations(
                source,
                ofMethod,
                ofClass.stream()
                        .filter(each -> !(each instanceof AuditedByPackage))
                        .toList(),
                bindings);
    }

    /** Tells whether any bean but a sink has code that runs while the beans are destroyed. */
    public boolean runCodeWhenDestroyed() {
        return classes().stream()
                .filter(type -> !AuditSink.class.isAssignableFrom(type))
                // A server's own bean, whatever its package, cannot see Counterfoil or the application.
                .filter(type -> Libraries.has(AuditSink.class.getName(), type.getClassLoader()))
                .anyMatch(ApplicationBeans::runsCodeWhenDestroyed);
    }

    List<Class<?>> classes() {
        Stream<Class<?>> visible =
                container.getBeans(Object.class, Any.Literal.INSTANCE).stream().map(Bean::getBeanClass);
        return Stream.concat(visible, annotatedTypes.keySet().stream())
                .distinct()
                .filter(ClassRoles::isApplications)
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    /** Returns what the portable extension could not bind, each with the reason. */
    List<String> skipped() {
        return skipped;
    }

    /** Returns a class and its supertypes, as far as they are the application's. */
    static List<Class<?>> hierarchyOf(Class<?> type) {
        return Supertypes.of(type).stream().filter(ClassRoles::isApplications).toList();
    }

    private static boolean runsCodeWhenDestroyed(Class<?> type) {
        try {
            return hierarchyOf(type).stream()
                    .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                    .anyMatch(ApplicationBeans::isCalledWhenDestroyed);
        } catch (LinkageError unreadable) {
            return true;
        }
    }

    private static boolean isCalledWhenDestroyed(Method method) {
        return method.isAnnotationPresent(PreDestroy.class)
                || Stream.of(method.getParameters())
                        .anyMatch(each ->
                                each.isAnnotationPresent(Disposes.class) || each.isAnnotationPresent(Destroyed.class));
    }
}
