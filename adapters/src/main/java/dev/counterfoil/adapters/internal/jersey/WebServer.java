package dev.counterfoil.adapters.internal.jersey;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.adapters.internal.servlet.ServletInitializer;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.glassfish.jersey.server.ContainerRequest;
import org.jspecify.annotations.Nullable;

/** The web server that Jersey runs in, for what Jersey does not pass on. */
final class WebServer {
    private static final String GRIZZLY_REQUEST = "org.glassfish.grizzly.http.server.Request";

    private final InjectionManager injection;
    private volatile @Nullable List<Class<?>> requestTypes;

    WebServer(InjectionManager injection) {
        this.injection = injection;
    }

    /** Installs the servlet adapter where no initializer has, or else says what is missed without it. */
    void ensureServletAdapter(Trail trail) {
        Object context = load("jakarta.servlet.ServletContext")
                .map(injection::getInstance)
                .orElse(null);
        boolean installed;
        try {
            installed = context == null || ServletInitializer.ensureInstalled(context, trail);
        } catch (ReflectiveOperationException | RuntimeException anotherVersion) {
            installed = false;
        }
        if (!installed) {
            Trail.warn("Counterfoil does not fully support this runtime, which runs no ServletContainerInitializer."
                    + " Requests that do not reach Jersey, such as those for other servlets and static files, have no record."
                    + " Keep the server's access log for those.");
        }
    }

    /** Returns the exchange that the web server's own adapter has begun, if it has one. */
    @Nullable
    IncomingExchange outerExchange(ContainerRequest request, Trail trail) {
        // A servlet container shows its attributes as properties. Helidon does not, but calls Jersey on the same
        // thread.
        Object attribute = request.getProperty(IncomingExchange.ATTRIBUTE);
        boolean helidon = attribute == null && request.getProperty("io.helidon.jaxrs.remote-host") != null;
        return trail.join(helidon ? IncomingExchange.current() : attribute);
    }

    /** Returns the server's own request, or null on a server that is not known here. Works only in the request scope. */
    @Nullable
    Object currentRequest() {
        List<Class<?>> types = requestTypes;
        if (types == null) {
            // A class that is present need not be the one in use.
            types = Stream.of(GRIZZLY_REQUEST, "jakarta.servlet.http.HttpServletRequest")
                    .flatMap(name -> load(name).stream())
                    .filter(type -> injection.getInstance(type) != null)
                    .toList();
            requestTypes = types;
        }
        return types.isEmpty() ? null : injection.getInstance(types.get(0));
    }

    /** Sets a header of the page with which Grizzly answers an unmapped exception. */
    static void setOnErrorPage(@Nullable Object request, String name, String value)
            throws ReflectiveOperationException {
        if (request != null
                && load(GRIZZLY_REQUEST)
                        .filter(type -> type.isInstance(request))
                        .isPresent()) {
            Reflect.call(Reflect.get(request, "getResponse"), "setHeader", name, value);
        }
    }

    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name));
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }
}
