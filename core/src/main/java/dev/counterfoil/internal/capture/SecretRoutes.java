package dev.counterfoil.internal.capture;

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

/** The application's routes that hold a secret, to mask the path of a request that was refused before it matched. */
public final class SecretRoutes {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^}]*+)}");

    private final Masker masker;
    private final ConcurrentMap<String, PathPattern> routes = new ConcurrentHashMap<>();

    SecretRoutes(Masker masker) {
        this.masker = masker;
    }

    /** Notes a route such as {@code /reset/{token}}, which may lack the application's prefix. */
    public void add(String route) {
        if (VARIABLE.matcher(route).results().anyMatch(variable -> masker.hides(variable.group(1)))) {
            routes.put(route, PathPattern.of("/**" + route));
        }
    }

    /** Returns a route that covers the whole path, given one for its last segments. */
    public static String complete(String route, String path) {
        List<String> sent = segments(path);
        List<String> prefix =
                sent.subList(0, Math.max(0, sent.size() - segments(route).size()));
        return prefix.isEmpty() ? route : "/" + String.join("/", prefix) + (route.equals("/") ? "" : route);
    }

    @Nullable
    String fitting(String rawPath) {
        for (Map.Entry<String, PathPattern> route : routes.entrySet()) {
            if (route.getValue().matches(RequestPath.of(rawPath).text())) {
                return complete(route.getKey(), rawPath);
            }
        }
        return null;
    }

    private static List<String> segments(String path) {
        return Stream.of(path.split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }
}
