package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.PathPattern;
import dev.counterfoil.internal.policy.RequestPath;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns path templates into routes such as {@code /orders/{id}}. It also knows the application's routes that hold a
 * secret, to mask the path of a request that was refused before it matched.
 */
public final class Routes {
    /** Sub-resource locators can nest without end, and a client chooses how far. */
    private static final int MAX_CACHED = 4096;

    private static final Pattern VARIABLE = Pattern.compile("\\{([^}]*+)}");

    private final Masker masker;
    private final ConcurrentMap<List<String>, String> joined = new ConcurrentHashMap<>();
    private final ConcurrentMap<String, PathPattern> withSecrets = new ConcurrentHashMap<>();

    Routes(Masker masker) {
        this.masker = masker;
    }

    /** Joins templates, outermost first, and leaves out their regular expressions. The list must not change later. */
    public String of(List<String> templates) {
        String route = joined.get(templates);
        if (route == null) {
            route = join(templates);
            if (joined.size() < MAX_CACHED) {
                joined.put(templates, route);
            }
        }
        return route;
    }

    /** Notes a route of the application, which may lack the application's prefix. */
    public void add(List<String> templates) {
        String route = join(templates);
        if (VARIABLE.matcher(route)
                .results()
                .anyMatch(variable -> masker.rule(variable.group(1)).hidesAny())) {
            withSecrets.put(route, PathPattern.of("/**" + route));
        }
    }

    /** Returns a route that covers the whole path, given one for its last segments. */
    public static String complete(String route, String path) {
        List<String> sent = segments(path);
        List<String> prefix =
                sent.subList(0, Math.max(0, sent.size() - segments(route).size()));
        return prefix.isEmpty() ? route : "/" + String.join("/", prefix) + (route.equals("/") ? "" : route);
    }

    /** Returns a route with a secret that fits a path, or null. */
    @Nullable
    String withSecretFitting(String rawPath) {
        for (Map.Entry<String, PathPattern> route : withSecrets.entrySet()) {
            if (route.getValue().matches(RequestPath.of(rawPath).text())) {
                return complete(route.getKey(), rawPath);
            }
        }
        return null;
    }

    private static String join(List<String> templates) {
        StringBuilder route = new StringBuilder();
        int depth = 0;
        boolean inExpression = false;
        boolean inMatrix = false;
        String all = "/" + String.join("/", templates);
        for (int i = 0; i < all.length(); i++) {
            char c = all.charAt(i);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            inExpression = depth > 0 && (inExpression || c == ':');
            // A server's base URI is as the client wrote it: /shop;jsessionid=7
            inMatrix = depth == 0 && c != '/' && (inMatrix || c == ';');
            boolean repeatedSlash = c == '/' && i > 0 && route.charAt(route.length() - 1) == '/';
            if (!inExpression && !inMatrix && !repeatedSlash && !(depth > 0 && c == ' ')) {
                route.append(c);
            }
        }
        int last = route.length() - 1;
        return last > 0 && route.charAt(last) == '/' ? route.substring(0, last) : route.toString();
    }

    private static List<String> segments(String path) {
        return Stream.of(path.split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }
}
