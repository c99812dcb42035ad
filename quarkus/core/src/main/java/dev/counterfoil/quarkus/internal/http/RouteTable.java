package dev.counterfoil.quarkus.internal.http;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.quarkus.internal.BuildFacts;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The application's Vert.x routes that have a path, with the {@code @Route} methods behind them. */
final class RouteTable {
    /** A route. It is gated unless JAX-RS or Quarkus's own endpoints stand behind it. */
    private record Entry(RouteTemplate template, Set<HttpMethod> verbs, List<Method> methods, boolean gated) {}

    private final BuildFacts facts;
    private final Trail trail;
    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
    private volatile @Nullable Router router;
    private volatile @Nullable Map<Route, Optional<Entry>> entries;

    RouteTable(BuildFacts facts, Trail trail) {
        this.facts = facts;
        this.trail = trail;
    }

    /** Takes the router, which is read at the first request, since routes are still being added. */
    void follow(Router main) {
        router = main;
    }

    /** Makes the routes' secret variables known, so that they stay hidden even in a request that is refused. */
    void load() {
        entries();
    }

    /** Reports the method that will serve a request, and tells whether it is for a route that nothing else admits. */
    boolean match(RoutingContext routing, IncomingExchange exchange) {
        String mount = mountOf(routing);
        String path = routing.normalizedPath().substring(mount.length());
        boolean gated = false;
        List<Method> methods = new ArrayList<>(0);
        String template = "";
        for (Optional<Entry> each : entries().values()) {
            Entry entry = each.orElse(null);
            if (entry != null && fits(entry, routing.request().method(), path)) {
                gated |= entry.gated();
                methods.addAll(entry.methods());
                template =
                        entry.methods().isEmpty() ? template : entry.template().text();
            }
        }
        if (methods.size() == 1) {
            exchange.onMatch(methods.get(0).getDeclaringClass(), methods.get(0), List.of(mount, template));
        } else {
            // Which of them runs is not known yet, so what any of them hides is hidden.
            methods.forEach(method -> exchange.onLocator(method.getDeclaringClass(), method));
        }
        return gated;
    }

    /**
     * Returns the template of the route that Vert.x has just chosen, or null if that takes every path.
     *
     * @param name the route's name, which is all that shows of a route in a sub-router
     */
    @Nullable
    String templateOf(RoutingContext routing, @Nullable String name) {
        Route route = routing.currentRoute();
        if (name == null || route == null) {
            return null;
        }
        if (!entries().containsKey(route)) {
            read(); // It was added while the application ran.
        }
        Optional<Entry> entry = entries().getOrDefault(route, Optional.empty());
        String outer = entry.map(known -> known.template().text()).orElse("");
        if (name.equals(route.getName())) {
            return entry.filter(Entry::gated).isPresent() ? mountOf(routing) + outer : null;
        }
        if (!name.startsWith("/")) {
            return null;
        }
        String nested = mountOf(routing) + outer.replaceFirst("/?\\*$", "") + RouteTemplate.textOf(name);
        if (nested.indexOf('{') >= 0) {
            trail.addRoute(List.of(nested));
        }
        return nested;
    }

    private static boolean fits(Entry entry, HttpMethod verb, String path) {
        return entry.gated()
                && (entry.verbs().isEmpty() || entry.verbs().contains(verb))
                && entry.template().matches(path);
    }

    private static String mountOf(RoutingContext routing) {
        String mount = requireNonNullElse(routing.mountPoint(), "");
        return mount.endsWith("/") ? mount.substring(0, mount.length() - 1) : mount;
    }

    private Map<Route, Optional<Entry>> entries() {
        Map<Route, Optional<Entry>> known = entries;
        return known == null ? read() : known;
    }

    private Map<Route, Optional<Entry>> read() {
        Map<Route, Optional<Entry>> all = new LinkedHashMap<>();
        Router main = router;
        for (Route route : main == null ? List.<Route>of() : main.getRoutes()) {
            all.put(route, RouteTemplate.of(route).map(template -> entryOf(route, template)));
        }
        entries = all;
        return all;
    }

    private Entry entryOf(Route route, RouteTemplate template) {
        trail.addRoute(List.of(template.isPrefix() ? template.text().replaceFirst("/\\*$", "/**") : template.text()));
        Set<HttpMethod> verbs = requireNonNullElse(route.methods(), Set.of());
        String key = verbs.stream().map(HttpMethod::name).sorted().collect(Collectors.joining(",")) + " "
                + template.declared();
        List<Method> methods = facts.routeMethods().getOrDefault(key, List.of()).stream()
                .flatMap(this::find)
                .toList();
        String base = template.declared().replaceFirst("/?\\*?$", "");
        boolean foreign =
                methods.isEmpty() && verbs.isEmpty() && facts.ungatedPaths().contains(base);
        return new Entry(template, verbs, methods, !foreign);
    }

    private Stream<Method> find(String reference) {
        int hash = reference.indexOf('#');
        try {
            return Stream.of(Class.forName(reference.substring(0, hash), false, loader)
                            .getDeclaredMethods())
                    .filter(method -> method.getName().equals(reference.substring(hash + 1)));
        } catch (ClassNotFoundException removed) {
            return Stream.empty();
        }
    }
}
