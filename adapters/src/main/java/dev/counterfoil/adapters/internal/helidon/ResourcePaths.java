package dev.counterfoil.adapters.internal.helidon;

import dev.counterfoil.internal.adapter.Libraries;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Pattern;

/** The paths of the application's JAX-RS resources. Helidon cannot tell beforehand whether JAX-RS will serve a request. */
public final class ResourcePaths {
    private static final boolean NEEDED = Libraries.has("io.helidon.microprofile.server.ServerCdiExtension");

    /** Each matches at the end of a path, since an application's prefix is not known here. */
    private static final ConcurrentMap<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private ResourcePaths() {}

    /** Notes a resource's path as a regular expression. For a locator, that ends with one for the rest of the path. */
    public static void add(String regex) {
        if (NEEDED) {
            PATTERNS.computeIfAbsent(regex, any -> Pattern.compile(regex + "/*$"));
        }
    }

    static boolean mayMatch(String rawPath) {
        String path = rawPath.indexOf(';') < 0 ? rawPath : rawPath.replaceAll(";[^/]*", "");
        return PATTERNS.values().stream()
                .anyMatch(pattern -> pattern.matcher(path).find());
    }
}
