package dev.counterfoil.jaxrs.internal.servlet;

import dev.counterfoil.internal.capture.Scope;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.jaxrs.internal.Handover;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;

/** Makes the exchange current for servlets and their filters. A listener's two events need not share a thread. */
final class ScopeFilter implements Filter {

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request.getAttribute(Handover.ATTRIBUTE) instanceof Handover handover
                && request instanceof HttpServletRequest http)) {
            chain.doFilter(request, response);
            return;
        }
        ServerExchange exchange = handover.exchange();
        exchange.presume(http.getUserPrincipal());
        Scope scope = Scope.enter(exchange);
        try {
            chain.doFilter(request, response);
        } catch (IOException | ServletException | RuntimeException | Error e) {
            exchange.failed(e);
            PayaraResponses.identifyErrorPage(http, exchange);
            throw e;
        } finally {
            scope.close();
        }
    }
}
