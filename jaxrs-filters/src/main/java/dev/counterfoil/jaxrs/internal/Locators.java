package dev.counterfoil.jaxrs.internal;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out which sub-resource locators a request has passed, which JAX-RS tells no filter. */
final class Locators {
    /** A variable, whose regular expression may have braces of its own: <code>{id: [0-9]{4}}</code>. */
    private static final Pattern VARIABLE = Pattern.compile("\\{[^:{}]*+(?::((?:[^{}]|\\{[^{}]*+})*+))?}");

    private record Locator(Method method, String template, Pattern pattern, int literals) {}

    private final ConcurrentMap<Class<?>, List<Locator>> byClass = new ConcurrentHashMap<>();

    /** Reports each locator that fits, and returns the templates of the root resource and of the locators taken. */
    List<String> follow(UriInfo uri, IncomingExchange exchange) {
        List<Object> innermostFirst = uri.getMatchedResources();
        String root = PathTemplates.ofClass(
                innermostFirst.get(innermostFirst.size() - 1).getClass());
        List<String> templates = new ArrayList<>(List.of(root));
        String rest = after(compile(root), "/" + uri.getPath(false).replaceAll(";[^/]*", ""));
        for (int i = innermostFirst.size() - 1; i > 0; i--) {
            Class<?> type = MethodAnnotations.withoutProxy(innermostFirst.get(i).getClass());
            String path = rest;
            List<Locator> fitting = byClass.computeIfAbsent(type, Locators::declaredBy).stream()
                    .filter(locator -> locator.pattern().matcher(path).lookingAt())
                    .toList();
            // All of them, so that a wrong guess between two cannot uncover a masked segment.
            fitting.forEach(locator -> exchange.onLocator(type, locator.method()));
            if (!fitting.isEmpty()) {
                templates.add(fitting.get(0).template());
                rest = after(fitting.get(0).pattern(), path);
            }
        }
        return templates;
    }

    /** Returns a class's locators in the order in which JAX-RS tries them: most literal characters first. */
    private static List<Locator> declaredBy(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> new MethodAnnotations(type, method)
                        .declarations().stream()
                                .flatMap(each -> Stream.of(each.getAnnotations()))
                                .noneMatch(annotation ->
                                        annotation.annotationType().isAnnotationPresent(HttpMethod.class)))
                .flatMap(method -> PathTemplates.ofMethod(type, method).stream()
                        .map(template -> new Locator(
                                method,
                                template,
                                compile(template),
                                VARIABLE.matcher(template).replaceAll("").length())))
                .sorted(Comparator.comparingInt(Locator::literals).reversed())
                .toList();
    }

    private static Pattern compile(String template) {
        String trimmed = template.replaceAll("^/+|/+$", "");
        StringBuilder regex = new StringBuilder(trimmed.isEmpty() ? "" : "/+");
        int position = 0;
        for (Matcher variable = VARIABLE.matcher(trimmed); variable.find(); position = variable.end()) {
            regex.append(Pattern.quote(trimmed.substring(position, variable.start())));
            regex.append("(?:")
                    .append(requireNonNullElse(variable.group(1), "[^/]+").strip())
                    .append(')');
        }
        return Pattern.compile(regex + Pattern.quote(trimmed.substring(position)) + "(?=/|$)");
    }

    private static String after(Pattern template, String path) {
        Matcher matcher = template.matcher(path);
        return matcher.lookingAt() ? path.substring(matcher.end()) : path;
    }
}
