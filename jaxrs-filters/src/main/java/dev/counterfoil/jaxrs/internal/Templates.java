package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.cdi.internal.MethodAnnotations;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Turns path templates into routes. */
public final class Templates {
    private Templates() {}

    /** Returns the route that the annotations of a class and its method give. */
    public static String route(Class<?> type, Method method) {
        Stream<Path> onMethod = new MethodAnnotations(type, method)
                .declarations().stream()
                        .map(each -> each.getAnnotation(Path.class))
                        .filter(Objects::nonNull)
                        .limit(1);
        return route(Stream.concat(Stream.ofNullable(type.getAnnotation(Path.class)), onMethod)
                .map(Path::value)
                .toList());
    }

    /** Joins templates, leaving out their regular expressions: {@code /orders/{id}}. */
    public static String route(List<String> templates) {
        StringBuilder route = new StringBuilder();
        int depth = 0;
        boolean inExpression = false;
        String joined = "/" + String.join("/", templates);
        for (int i = 0; i < joined.length(); i++) {
            char c = joined.charAt(i);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            inExpression = depth > 0 && (inExpression || c == ':');
            boolean repeatedSlash = c == '/' && i > 0 && route.charAt(route.length() - 1) == '/';
            if (!inExpression && !repeatedSlash && !(depth > 0 && c == ' ')) {
                route.append(c);
            }
        }
        int last = route.length() - 1;
        return last > 0 && route.charAt(last) == '/' ? route.substring(0, last) : route.toString();
    }
}
