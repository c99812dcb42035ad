package dev.counterfoil.platform.internal.methods;

import dev.counterfoil.cdi.AuditName;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.snapshot.Annotations;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Names parameters from the best source that each has. It may read a class file, so callers keep the answer. */
public final class ParameterNames {
    private static final Logger LOG = Logger.getLogger(Diagnostics.LOGGER);

    private static final List<String> WIRE_ANNOTATIONS = List.of(
            "jakarta.ws.rs.PathParam",
            "jakarta.ws.rs.QueryParam",
            "jakarta.ws.rs.FormParam",
            "jakarta.ws.rs.HeaderParam",
            "jakarta.ws.rs.CookieParam",
            "jakarta.ws.rs.MatrixParam",
            "jakarta.websocket.server.PathParam",
            "org.glassfish.jersey.media.multipart.FormDataParam",
            "org.jboss.resteasy.reactive.RestPath",
            "org.jboss.resteasy.reactive.RestQuery",
            "org.jboss.resteasy.reactive.RestForm",
            "org.jboss.resteasy.reactive.RestHeader",
            "org.jboss.resteasy.reactive.RestCookie",
            "org.jboss.resteasy.reactive.RestMatrix",
            "org.eclipse.microprofile.graphql.Name");

    private ParameterNames() {}

    /**
     * A method's parameter names, in order and all different.
     *
     * @param guessed whether any is only a position, such as {@code arg0}, which masking by name cannot recognise
     */
    public record Names(List<String> names, boolean guessed) {}

    /** Tries {@link AuditName}, {@code -parameters}, the debug table and {@link #wireName}, in that order. */
    public static Names of(Method method) {
        Parameter[] parameters = method.getParameters();
        Map<Integer, String> debugNames =
                Arrays.stream(parameters).allMatch(Parameter::isNamePresent) ? Map.of() : debugNames(method);
        List<String> names = new ArrayList<>();
        boolean guessed = false;
        for (int i = 0; i < parameters.length; i++) {
            Parameter parameter = parameters[i];
            String sourceName = parameter.isNamePresent() ? parameter.getName() : debugNames.get(i);
            Optional<String> name = Optional.ofNullable(parameter.getAnnotation(AuditName.class))
                    .map(AuditName::value)
                    .filter(explicit -> !explicit.isBlank())
                    .or(() -> Optional.ofNullable(sourceName))
                    .or(() -> wireName(parameter));
            guessed |= name.isEmpty();
            names.add(unique(name.orElse("arg" + i), names));
        }
        return new Names(List.copyOf(names), guessed);
    }

    /** Returns the name in the source of a parameter that has an {@link AuditName}. */
    public static Optional<String> replacedName(Method method, int index) {
        Parameter parameter = method.getParameters()[index];
        if (!parameter.isAnnotationPresent(AuditName.class)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                parameter.isNamePresent()
                        ? parameter.getName()
                        : debugNames(method).get(index));
    }

    /**
     * Returns the name that an annotation such as {@code @HeaderParam} gives a parameter, on its own method or, as
     * JAX-RS allows, on one that it overrides.
     */
    public static Optional<String> wireName(Parameter parameter) {
        Annotations annotations = Annotations.on(Overridden.parameters(parameter));
        return WIRE_ANNOTATIONS.stream()
                .flatMap(annotation -> annotations.values(annotation, "value", String.class).stream())
                .filter(name -> !name.isBlank())
                .findFirst();
    }

    private static Map<Integer, String> debugNames(Method method) {
        try {
            return DebugTable.names(method);
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.log(Level.FINE, e, () -> "Cannot read the class file of " + method.getDeclaringClass());
            return Map.of();
        }
    }

    /** The separator keeps the name's words whole, so that a second {@code pin} is still masked. */
    private static String unique(String name, List<String> taken) {
        String candidate = name;
        for (int number = 2; taken.contains(candidate); number++) {
            candidate = name + "_" + number;
        }
        return candidate;
    }
}
