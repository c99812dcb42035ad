package dev.counterfoil.adapters.internal.helidon;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Extension;
import java.lang.reflect.InvocationHandler;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Puts a filter at each end of the chain of Helidon MP's web server, on each of its sockets. Elsewhere it does nothing. */
public class HelidonExtension implements Extension {
    private static final String SERVER = "io.helidon.microprofile.server.ServerCdiExtension";

    /** Helidon starts its server at priority 4100. */
    private static final int BEFORE_THE_SERVER = 4000;

    /** A filter of Helidon's, whose arguments are its chain, request and response. */
    private interface HttpFilter {
        void filter(Object chain, Object request, Object response) throws Throwable;
    }

    void install(
            @Observes @Priority(BEFORE_THE_SERVER) @Initialized(ApplicationScoped.class) Object event,
            BeanManager beans)
            throws ReflectiveOperationException {
        Trail trail = Trail.ofApplication();
        if (!Libraries.has(SERVER) || !trail.isOn()) {
            return;
        }
        Extension server = beans.getExtension(Class.forName(SERVER).asSubclass(Extension.class));
        List<Object> features = List.of(
                feature(
                        Double.MAX_VALUE,
                        (chain, request, response) -> HelidonExchange.own(trail, chain, request, response)),
                feature(0, HelidonExchange::beforeRouting));
        Reflect.call(
                server,
                "addFeature",
                Reflect.implement(
                        Class.forName("io.helidon.webserver.spi.ServerFeature"), (proxy, method, arguments) -> {
                            if (method.getName().equals("setup")) {
                                addToEachSocket(arguments[0], features);
                                return null;
                            }
                            return "counterfoil"; // Its name and its type.
                        }));
    }

    private static void addToEachSocket(Object context, List<Object> features) throws ReflectiveOperationException {
        Set<Object> sockets = new LinkedHashSet<>((Set<?>) Reflect.get(context, "sockets"));
        sockets.add("@default");
        for (Object socket : sockets) {
            Object routing = Reflect.get(Reflect.get(context, "socket", socket), "httpRouting");
            for (Object feature : features) {
                Reflect.call(routing, "addFeature", feature);
            }
        }
    }

    /** Returns a feature that adds a filter. Heavier features come first. */
    private static Object feature(double weight, HttpFilter filter) throws ClassNotFoundException {
        Object helidonFilter =
                Reflect.implement(Class.forName("io.helidon.webserver.http.Filter"), (proxy, method, arguments) -> {
                    if (method.isDefault()) {
                        return InvocationHandler.invokeDefault(proxy, method, arguments);
                    }
                    filter.filter(arguments[0], arguments[1], arguments[2]);
                    return null;
                });
        List<Class<?>> types = List.of(
                Class.forName("io.helidon.webserver.http.HttpFeature"), Class.forName("io.helidon.common.Weighted"));
        return Reflect.implement(types, (proxy, method, arguments) -> switch (method.getName()) {
            case "weight" -> weight;
            case "setup" -> Reflect.call(arguments[0], "addFilter", helidonFilter);
            default -> InvocationHandler.invokeDefault(proxy, method, arguments);
        });
    }
}
