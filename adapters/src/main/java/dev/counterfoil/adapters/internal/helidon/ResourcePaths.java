package dev.counterfoil.adapters.internal.helidon;

import dev.counterfoil.internal.adapter.Libraries;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The paths of the application's JAX-RS resources. Helidon cannot tell beforehand whether JAX-RS will serve a request. */
public final class ResourcePaths {
    private static final boolean NEEDED = Libraries.has("io.helidon.microprofile.server.ServerCdiExtension");

    private static final ConcurrentMap<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private ResourcePaths() {}

    /**
     * Notes a resource's path as a regular expression. For a locator, that ends with one for the rest of the path.
     *
     * @param root the application's own path, or null to allow any, since Helidon's settings can give it another
     */
    public static void add(@Nullable String root, String regex) {
        if (NEEDED) {
            String start = root == null
                    ? ""
                    : "^" + Pattern.quote(("/" + root).replaceAll("/+", "/").replaceAll("/$", ""));
            PATTERNS.computeIfAbsent(start + regex + "/*$", Pattern::compile);
        }
    }

    static boolean mayMatch(String rawPath) {
        String path = rawPath.indexOf(';') < 0 ? rawPath : rawPath.replaceAll(";[^/]*", "");
        return PATTERNS.values().stream()
                .anyMatch(pattern -> pattern.matcher(path).find());
    }
}
