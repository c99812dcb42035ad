package dev.counterfoil.quarkus.internal.servlet;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import dev.counterfoil.quarkus.internal.http.VertxExchange;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Adds a servlet's mapping, user and exception to Vert.x's exchange, and admits the request to the servlet. */
@WebFilter(
        filterName = "counterfoil",
        urlPatterns = "/*",
        asyncSupported = true,
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR})
public class JoiningFilter implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        VertxExchange followed = VertxExchange.current();
        if (followed == null || !(request instanceof HttpServletRequest http)) {
            chain.doFilter(request, response);
            return;
        }
        IncomingExchange exchange = followed.exchange();
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            exchange.onErrorPage();
        }
        followed.presumeUser();
        Problem refusal = join(http, exchange) ? exchange.admit() : null;
        try {
            if (refusal == null) {
                chain.doFilter(request, response);
            } else {
                refuse((HttpServletResponse) response, refusal);
            }
        } catch (IOException | ServletException | RuntimeException | Error thrown) {
            exchange.onFailure(thrown);
            throw thrown;
        }
    }

    /** Reports the servlet, unless it is RESTEasy's, whose own filters do better. Tells whether it did. */
    private static boolean join(HttpServletRequest request, IncomingExchange exchange) {
        HttpServletMapping mapping = request.getHttpServletMapping();
        ServletRegistration servlet = request.getServletContext().getServletRegistration(mapping.getServletName());
        String type = servlet == null ? "" : servlet.getClassName();
        if (type.isEmpty() || type.contains(".resteasy.") || type.endsWith(".DefaultServlet")) {
            return false;
        }
        String pattern = mapping.getPattern();
        exchange.onMapping(request.getContextPath() + (pattern.startsWith("/") ? "" : "/") + pattern);
        exchange.identify(request::getUserPrincipal);
        return true;
    }

    private static void refuse(HttpServletResponse response, Problem refusal) throws IOException {
        response.setStatus(refusal.status());
        response.setContentType(Problem.MEDIA_TYPE);
        response.getOutputStream().write(refusal.body());
    }
}
