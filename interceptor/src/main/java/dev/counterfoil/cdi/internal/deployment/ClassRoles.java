package dev.counterfoil.cdi.internal.deployment;

import dev.counterfoil.internal.snapshot.Annotations;
import dev.counterfoil.internal.snapshot.Supertypes;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import dev.counterfoil.platform.internal.methods.SourceMethod;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a class is for, from its name, supertypes and annotations. Libraries are known by name only. */
final class ClassRoles {
    static final String MESSAGE_DRIVEN = "jakarta.ejb.MessageDriven";

    private static final Pattern OWN = Pattern.compile("dev\\.counterfoil\\.(\\w+\\.)*internal\\..*");

    private static final List<String> CONTAINERS = List.of(
            "com.ibm.ws.",
            "com.sun.",
            "fish.payara.",
            "io.helidon.",
            "io.micrometer.",
            "io.openliberty.",
            "io.opentelemetry.",
            "io.quarkus.",
            "io.smallrye.",
            "io.vertx.",
            "jakarta.",
            "java.",
            "javax.",
            "org.eclipse.microprofile.",
            "org.glassfish.",
            "org.hibernate.",
            "org.jboss.resteasy.",
            "org.jboss.weld.",
            "org.wildfly.extension.");

    private static final List<String> TEST_LIBRARIES =
            List.of("org.junit.", "org.testng.", "io.quarkus.test.junit.", "org.jboss.arquillian.");

    private static final Set<String> BEAN_DEFINING = Set.of(
            "jakarta.ejb.Singleton",
            "jakarta.ejb.Stateful",
            "jakarta.ejb.Stateless",
            "jakarta.enterprise.context.NormalScope",
            "jakarta.enterprise.inject.Stereotype",
            "jakarta.inject.Scope",
            "jakarta.ws.rs.Path",
            "io.quarkus.grpc.GrpcService",
            "io.quarkus.websockets.next.WebSocket");

    private static final Set<String> PROVIDER_TYPES = Set.of(
            "jakarta.faces.convert.Converter",
            "jakarta.faces.event.PhaseListener",
            "jakarta.faces.validator.Validator",
            "jakarta.servlet.Filter",
            "jakarta.validation.ConstraintValidator",
            "jakarta.ws.rs.client.ClientRequestFilter",
            "jakarta.ws.rs.client.ClientResponseFilter",
            "jakarta.ws.rs.container.ContainerRequestFilter",
            "jakarta.ws.rs.container.ContainerResponseFilter",
            "jakarta.ws.rs.container.DynamicFeature",
            "jakarta.ws.rs.core.Feature",
            "org.eclipse.microprofile.health.HealthCheck");

    private ClassRoles() {}

    /** Tells whether a class is Counterfoil's. */
    static boolean isOwn(String className) {
        return OWN.matcher(className).matches();
    }

    /** Tells whether a class is the application's, as far as its name shows. */
    static boolean isApplications(Class<?> type) {
        return mayBeApplications(type.getName()) && !SourceMethod.isGenerated(type);
    }

    /** Tells whether a name is neither Counterfoil's nor a container's. */
    static boolean mayBeApplications(String className) {
        return !isOwn(className) && CONTAINERS.stream().noneMatch(className::startsWith);
    }

    /** Tells whether {@code @Audited} stands on a class or on a method of its own, directly or through a stereotype. */
    static boolean declaresAudited(Class<?> type) {
        Stream<Annotation> onMethods =
                Stream.of(type.getDeclaredMethods()).map(Method::getAnnotations).flatMap(Stream::of);
        return !MethodAnnotations.auditedAmong(Stream.concat(Stream.of(type.getAnnotations()), onMethods)
                        .toList())
                .isEmpty();
    }

    static boolean isInterceptorOrDecorator(Class<?> type) {
        Annotations annotations = Annotations.on(List.of(type));
        return annotations.has("jakarta.interceptor.Interceptor") || annotations.has("jakarta.decorator.Decorator");
    }

    static boolean isMessageDriven(Class<?> type) {
        return Annotations.on(List.of(type)).has(MESSAGE_DRIVEN);
    }

    /** Tells whether a class is one that Quarkus generates to pass gRPC calls on to the application's own. */
    static boolean isGrpcStub(Class<?> type) {
        return Supertypes.named("io.quarkus.grpc.MutinyBean", type).isPresent()
                || Supertypes.named("io.quarkus.grpc.MutinyClient", type).isPresent();
    }

    /** Tells whether a method is the final one that a gRPC service on Quarkus inherits from its generated base class. */
    static boolean isGrpcBinding(Class<?> type, Method method) {
        return method.getName().equals("bindService")
                && Annotations.on(List.of(type)).has("io.quarkus.grpc.GrpcService");
    }

    /** Tells whether a class holds tests, which Quarkus makes a bean of. */
    static boolean isTest(Class<?> type) {
        Stream<Annotation> onMethods =
                InterceptionRules.methodsOf(type).map(Method::getAnnotations).flatMap(Stream::of);
        return withMetaAnnotations(Stream.concat(Stream.of(type.getAnnotations()), onMethods))
                .anyMatch(name -> TEST_LIBRARIES.stream().anyMatch(name::startsWith));
    }

    /** Tells whether a class is meant to be a bean, and not merely lies among beans as data does. */
    static boolean isDeclaredBean(Class<?> type) {
        return withMetaAnnotations(Stream.of(type.getAnnotations())).anyMatch(BEAN_DEFINING::contains)
                || InterceptionRules.methodsOf(type).anyMatch(PackageMethods::isEntryPoint);
    }

    /** Tells whether a class is a filter, converter or the like, which a framework calls around the real work. */
    static boolean isProvider(Class<?> type) {
        return Annotations.inherited(type).has("jakarta.ws.rs.ext.Provider")
                || Supertypes.of(type).stream()
                        .map(Class::getName)
                        .anyMatch(name -> PROVIDER_TYPES.contains(name) || name.startsWith("jakarta.ws.rs.ext."));
    }

    /** Returns the names of some annotations' types, and of the annotations on those types. */
    static Stream<String> withMetaAnnotations(Stream<Annotation> annotations) {
        return annotations
                .flatMap(each -> Stream.concat(
                        Stream.of(each), Stream.of(each.annotationType().getAnnotations())))
                .map(each -> each.annotationType().getName());
    }
}
