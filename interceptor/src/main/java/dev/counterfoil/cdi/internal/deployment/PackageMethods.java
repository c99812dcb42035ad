package dev.counterfoil.cdi.internal.deployment;

import dev.counterfoil.internal.policy.PackageSelection;
import dev.counterfoil.internal.policy.PackageSelection.Skip;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the methods that {@code counterfoil.packages} records in a class that it covers. */
public final class PackageMethods {
    /** The annotations by which a container calls a method, public or not. */
    private static final Set<String> ENTRY_POINTS = Set.of(
            "io.quarkus.scheduler.Scheduled",
            "io.quarkus.scheduler.Scheduled$Schedules",
            "io.quarkus.vertx.ConsumeEvent",
            "io.quarkus.vertx.web.Route",
            "io.quarkus.vertx.web.Route$Routes",
            "io.quarkus.websockets.next.OnBinaryMessage",
            "io.quarkus.websockets.next.OnClose",
            "io.quarkus.websockets.next.OnOpen",
            "io.quarkus.websockets.next.OnTextMessage",
            "io.smallrye.reactive.messaging.annotations.Incomings",
            "jakarta.ejb.Schedule",
            "jakarta.ejb.Schedules",
            "jakarta.ejb.Timeout",
            "jakarta.ws.rs.HttpMethod",
            "org.eclipse.microprofile.graphql.Mutation",
            "org.eclipse.microprofile.graphql.Query",
            "org.eclipse.microprofile.reactive.messaging.Incoming");

    /** The annotations that make one method a provider. */
    private static final Set<String> PROVIDERS = Set.of(
            "io.quarkus.vertx.web.RouteFilter",
            "org.jboss.resteasy.reactive.server.ServerExceptionMapper",
            "org.jboss.resteasy.reactive.server.ServerRequestFilter",
            "org.jboss.resteasy.reactive.server.ServerResponseFilter");

    private static final Pattern GETTER = Pattern.compile("(?:get|is)\\p{Lu}.*");

    private PackageMethods() {}

    public static boolean includes(MethodAnnotations annotations, PackageSelection packages) {
        Method method = annotations.method();
        if (annotations.declarations().stream().anyMatch(PackageMethods::isEntryPoint)) {
            return true;
        }
        return Modifier.isPublic(method.getModifiers())
                && !ClassRoles.isGrpcBinding(annotations.beanClass(), method)
                && !(packages.skipped().contains(Skip.ACCESSORS) && isAccessor(annotations.beanClass(), method))
                && !(packages.skipped().contains(Skip.PROVIDERS)
                        && (ClassRoles.isProvider(annotations.beanClass()) || hasAny(PROVIDERS, method)));
    }

    static boolean isEntryPoint(Method method) {
        return hasAny(ENTRY_POINTS, method);
    }

    private static boolean hasAny(Set<String> annotations, Method method) {
        return ClassRoles.withMetaAnnotations(Stream.of(method.getAnnotations()))
                .anyMatch(annotations::contains);
    }

    /** A setter needs its getter, since {@code setPassword(text)} alone is more likely an operation than a property. */
    private static boolean isAccessor(Class<?> type, Method method) {
        String name = method.getName();
        if (!name.startsWith("set")) {
            return isGetter(method);
        }
        String property = name.substring("set".length());
        return method.getParameterCount() == 1
                && Stream.of(type.getMethods())
                        .filter(PackageMethods::isGetter)
                        .map(Method::getName)
                        .anyMatch(getter -> getter.equals("get" + property) || getter.equals("is" + property));
    }

    private static boolean isGetter(Method method) {
        return GETTER.matcher(method.getName()).matches()
                && method.getParameterCount() == 0
                && method.getReturnType() != void.class;
    }
}
