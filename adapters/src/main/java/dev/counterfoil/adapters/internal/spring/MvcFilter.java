package dev.counterfoil.adapters.internal.spring;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds the route and the handled exception of a Spring MVC request, which Spring leaves in the request's attributes. */
final class MvcFilter implements Filter {
    private static final String ROUTE = "org.springframework.web.servlet.HandlerMapping.bestMatchingPattern";

    /** Those of Spring MVC, Spring Boot 3 and Spring Boot 4. */
    private static final List<String> EXCEPTION = List.of(
            "org.springframework.web.servlet.DispatcherServlet.EXCEPTION",
            "org.springframework.boot.web.servlet.error.DefaultErrorAttributes.ERROR",
            "org.springframework.boot.webmvc.error.DefaultErrorAttributes.ERROR");

    /** Makes the controllers' routes known, so that a secret in a path is hidden also if Spring Security refuses it. */
    static void addRoutes(Object handlerMapping, Trail trail) {
        try {
            for (Object mapping : ((Map<?, ?>) Reflect.get(handlerMapping, "getHandlerMethods")).keySet()) {
                ((Set<?>) Reflect.get(mapping, "getPatternValues"))
                        .forEach(pattern -> trail.addRoute(List.of(pattern.toString())));
            }
        } catch (ReflectiveOperationException anotherVersion) {
            Trail.warn(
                    "On this version of Spring MVC, a secret in the path of a request that reaches no controller is not hidden."
                            + " Use a tested version of Spring Boot, or add the shape of such secrets to counterfoil.mask.patterns.");
        }
    }

    static void install(ServletContext context) {
        FilterRegistration.Dynamic registration = context.addFilter("counterfoil-mvc", new MvcFilter());
        if (registration != null) {
            registration.setAsyncSupported(true);
            registration.addMappingForUrlPatterns(EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC), true, "/*");
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            chain.doFilter(request, response);
        } finally {
            if (request.getAttribute(IncomingExchange.ATTRIBUTE) instanceof IncomingExchange exchange
                    && request instanceof HttpServletRequest http) {
                exchange.guard("reading Spring MVC's route", () -> describe(http, exchange));
            }
        }
    }

    private static void describe(HttpServletRequest request, IncomingExchange exchange) {
        if (request.getAttribute(ROUTE) instanceof String pattern && !pattern.equals("/**")) {
            String servlet = request.getPathInfo() == null ? "" : request.getServletPath();
            exchange.onMapping(request.getServletContext().getContextPath() + servlet + pattern);
        }
        for (String name : EXCEPTION) {
            if (request.getAttribute(name) instanceof Throwable handled) {
                exchange.onFailure(handled);
            }
        }
    }
}
