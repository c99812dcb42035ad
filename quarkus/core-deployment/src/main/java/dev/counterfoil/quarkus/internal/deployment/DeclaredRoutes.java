package dev.counterfoil.quarkus.internal.deployment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;

/** Reads the paths that the application's annotations declare. */
record DeclaredRoutes(IndexView index, Config config) {
    private static final DotName PATH = DotName.createSimple("jakarta.ws.rs.Path");
    private static final DotName APPLICATION_PATH = DotName.createSimple("jakarta.ws.rs.ApplicationPath");
    private static final DotName ROUTE = DotName.createSimple("io.quarkus.vertx.web.Route");
    private static final DotName ROUTES = DotName.createSimple("io.quarkus.vertx.web.Route$Routes");
    private static final DotName ROUTE_BASE = DotName.createSimple("io.quarkus.vertx.web.RouteBase");
    private static final DotName REST_CLIENT =
            DotName.createSimple("org.eclipse.microprofile.rest.client.inject.RegisterRestClient");

    /** Returns the templates of the JAX-RS resources that have a variable, with those of inherited methods. */
    List<String> resourceTemplates() {
        return index.getAnnotations(PATH).stream()
                .filter(path -> path.target().kind() == AnnotationTarget.Kind.CLASS)
                .filter(path -> !path.target().hasDeclaredAnnotation(REST_CLIENT))
                .flatMap(path -> Stream.concat(
                                Stream.of(""), methodTemplates(path.target().asClass()))
                        .map(method -> path.value().asString() + "/" + method))
                .filter(template -> template.contains("{"))
                .distinct()
                .collect(Collectors.toList());
    }

    /** Returns where JAX-RS and Quarkus's own endpoints are mounted, below the root path. */
    List<String> ungatedPaths() {
        Stream<String> annotated = index.getAnnotations(APPLICATION_PATH).stream()
                .map(path -> path.value().asString());
        Stream<String> configured = Stream.of(
                        "quarkus.rest.path",
                        "quarkus.resteasy.path",
                        "quarkus.servlet.context-path",
                        "quarkus.http.non-application-root-path")
                .flatMap(key -> config.getOptionalValue(key, String.class).stream());
        return Stream.concat(Stream.concat(annotated, configured), Stream.of("", "q"))
                .map(path -> ("/" + path).replaceAll("/+", "/").replaceFirst("/\\*?$", ""))
                .distinct()
                .collect(Collectors.toList());
    }

    /** Returns the {@code @Route} methods in the form that {@code BuildFacts} describes. */
    Map<String, List<String>> routeMethods() {
        Map<String, List<String>> methods = new TreeMap<>();
        for (AnnotationInstance route : index.getAnnotations(ROUTE)) {
            add(route, route.target().asMethod(), methods);
        }
        for (AnnotationInstance repeated : index.getAnnotations(ROUTES)) {
            Stream.of(repeated.value().asNestedArray())
                    .forEach(route -> add(route, repeated.target().asMethod(), methods));
        }
        return methods;
    }

    private static void add(AnnotationInstance route, MethodInfo method, Map<String, List<String>> methods) {
        if (route.value("type") != null && route.value("type").asEnum().equals("FAILURE")) {
            return;
        }
        String verbs = route.value("methods") == null
                ? ""
                : Stream.of(route.value("methods").asEnumArray()).sorted().collect(Collectors.joining(","));
        methods.computeIfAbsent(
                        verbs + " " + text(route, "regex").orElseGet(() -> pathOf(route, method)),
                        key -> new ArrayList<>())
                .add(method.declaringClass().name() + "#" + method.name());
    }

    /** Without a path, a route is named after its method: {@code sayHello} serves {@code /say-hello}. */
    private static String pathOf(AnnotationInstance route, MethodInfo method) {
        String base = Optional.ofNullable(method.declaringClass().declaredAnnotation(ROUTE_BASE))
                .flatMap(annotation -> text(annotation, "path"))
                .orElse("");
        String own = text(route, "path")
                .orElseGet(
                        () -> method.name().replaceAll("(?<=.)(\\p{Lu})", "-$1").toLowerCase(Locale.ROOT));
        return ("/" + base + (own.isEmpty() ? "" : "/" + own)).replaceAll("/+", "/");
    }

    private static Optional<String> text(AnnotationInstance annotation, String member) {
        return Optional.ofNullable(annotation.value(member)).map(AnnotationValue::asString);
    }

    private Stream<String> methodTemplates(ClassInfo type) {
        Stream<String> own = type.methods().stream()
                .flatMap(method -> Stream.ofNullable(method.declaredAnnotation(PATH)))
                .map(path -> path.value().asString());
        Stream<String> inherited = Stream.concat(Stream.ofNullable(type.superName()), type.interfaceNames().stream())
                .flatMap(name -> Stream.ofNullable(index.getClassByName(name)))
                .flatMap(this::methodTemplates);
        return Stream.concat(own, inherited);
    }
}
