package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the path templates of resources from their annotations. */
public final class PathTemplates {
    private PathTemplates() {}

    /** Returns the templates of a root resource's class and of its method. */
    public static List<String> of(Class<?> type, Method method) {
        return List.of(ofClass(type), ofMethod(type, method).orElse(""));
    }

    /** Returns the template that a class declares or inherits, or "". */
    static String ofClass(Class<?> type) {
        Path path = type.getAnnotation(Path.class);
        return path != null
                ? path.value()
                : Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .map(PathTemplates::ofClass)
                        .filter(template -> !template.isEmpty())
                        .findFirst()
                        .orElse("");
    }

    static Optional<String> ofMethod(Class<?> type, Method method) {
        return new MethodAnnotations(type, method)
                .declarations().stream()
                        .flatMap(each -> Stream.ofNullable(each.getAnnotation(Path.class)))
                        .map(Path::value)
                        .findFirst();
    }
}
