package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.ExchangeScope;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The first filter: it makes the exchange current, and wraps the request and the response to see their bodies. */
final class TapFilter implements Filter {
    // Emptied by storing null, which pins no class loader.
    private static final ThreadLocal<@Nullable ServletExchange> RUNNING = new ThreadLocal<>();

    /** Returns the exchange for which this thread is running the application's filters and servlet. */
    static @Nullable ServletExchange running() {
        return RUNNING.get();
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletExchange followed = ServletExchange.of(request);
        if (followed == null
                || !(request instanceof HttpServletRequest in && response instanceof HttpServletResponse out)) {
            chain.doFilter(request, response);
            return;
        }
        followed.exchange.presume(in::getUserPrincipal);
        followed.exchange.guard("following a dispatch", () -> followed.onDispatch(in.getDispatcherType(), out));
        ExchangeScope scope = followed.exchange.enter();
        ServletExchange outer = RUNNING.get();
        RUNNING.set(followed);
        try {
            // A later dispatch may bring back the wrappers of the first.
            HttpServletResponse tapped = TappedResponse.isIn(out) ? out : new TappedResponse(out, followed);
            chain.doFilter(TappedRequest.isIn(in) ? in : new TappedRequest(in, tapped, followed), tapped);
        } catch (IOException | ServletException | RuntimeException | Error e) {
            followed.onUnhandled(e);
            throw e;
        } finally {
            RUNNING.set(outer);
            followed.exchange.guard("following a login", followed.logins::afterApplication);
            scope.close();
        }
    }
}
