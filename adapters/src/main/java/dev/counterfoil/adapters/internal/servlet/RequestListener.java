package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Begins and ends the exchanges of a web application. Unlike a filter, it also sees those that the container refuses. */
final class RequestListener implements ServletRequestListener, ServletContextListener {
    // Emptied by storing null, which pins no class loader.
    private static final ThreadLocal<@Nullable ServletExchange> BEGUN = new ThreadLocal<>();

    private final ServletContainer container;
    private final Trail trail;

    RequestListener(ServletContainer container, Trail trail) {
        this.container = container;
        this.trail = trail;
    }

    /** By now the application's resources are bound, and a bad setting still stops its deployment. */
    @Override
    public void contextInitialized(ServletContextEvent event) {
        if (trail.isOn() && container == ServletContainer.UNKNOWN) {
            Trail.warn("Counterfoil does not fully support "
                    + event.getServletContext().getServerInfo()
                    + ". A request that it refuses before any filter, such as with its own 401, has no record or no status."
                    + " Keep the server's access log for those.");
        }
    }

    @Override
    public void contextDestroyed(ServletContextEvent event) {
        trail.release();
    }

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        // Some containers call again for an asynchronous dispatch or an error page.
        if (event.getServletRequest() instanceof HttpServletRequest request
                && ServletExchange.of(request) == null
                && container.isNew(request)) {
            IncomingExchange exchange = trail.begin(
                    request.getMethod(), request.getRequestURI(), request.getQueryString(), headersOf(request));
            if (exchange != null) {
                ServletExchange.follow(exchange, request, container);
                if (container.clearsAttributesEarly()) {
                    BEGUN.set(ServletExchange.of(request));
                }
            }
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        ServletExchange followed = BEGUN.get();
        if (followed != null && followed.isOf(event.getServletRequest())) {
            BEGUN.set(null);
        } else {
            followed = ServletExchange.of(event.getServletRequest());
        }
        if (followed != null) {
            followed.endUnlessAsync();
        }
    }

    private static HeaderSource headersOf(HttpServletRequest request) {
        return line -> {
            Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            request.getHeaderNames().asIterator().forEachRemaining(name -> {
                if (seen.add(name)) {
                    request.getHeaders(name).asIterator().forEachRemaining(value -> line.accept(name, value));
                }
            });
        };
    }
}
