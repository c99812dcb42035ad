package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The last filter: it notes the user and the servlet, and holds a durable request until its start record is stored. */
final class AdmissionFilter implements Filter {
    /** The packages of JAX-RS servlets, which admit a request themselves once they know its method and user. */
    private static final List<String> JAX_RS = List.of(
            "org.glassfish.jersey.", "org.jboss.resteasy.", "com.ibm.websphere.jaxrs.", "io.openliberty.restfulWS");

    private final ConcurrentMap<String, Boolean> isJaxRs = new ConcurrentHashMap<>();

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletExchange followed = ServletExchange.of(request);
        Problem refusal =
                followed != null && request instanceof HttpServletRequest in ? admit(followed.exchange, in) : null;
        if (refusal != null && response instanceof HttpServletResponse out) {
            out.setStatus(refusal.status());
            out.setContentType(Problem.MEDIA_TYPE);
            out.getOutputStream().write(refusal.body());
        } else {
            chain.doFilter(request, response);
        }
    }

    private @Nullable Problem admit(IncomingExchange exchange, HttpServletRequest request) {
        exchange.presume(request::getUserPrincipal); // As the application's own filters have left it.
        if (request.getDispatcherType() != DispatcherType.REQUEST) {
            return null;
        }
        AtomicBoolean leftToJaxRs = new AtomicBoolean();
        exchange.guard("reading a servlet's mapping", () -> {
            exchange.onHttpMethod(request.getMethod());
            HttpServletMapping mapping = request.getHttpServletMapping();
            String pattern = mapping.getPattern();
            if (!pattern.equals("/") && !pattern.equals("/*")) { // These say nothing about a request.
                exchange.onMapping(request.getContextPath() + (pattern.startsWith("/") ? "" : "/") + pattern);
            }
            leftToJaxRs.set(isJaxRs.computeIfAbsent(
                    mapping.getServletName(), name -> isJaxRs(request.getServletContext(), name)));
        });
        return leftToJaxRs.get() ? null : exchange.admit();
    }

    private static boolean isJaxRs(ServletContext context, String servlet) {
        ServletRegistration registration = context.getServletRegistration(servlet);
        String className = registration == null ? null : registration.getClassName();
        return className != null
                && lineage(className, context).anyMatch(name -> JAX_RS.stream().anyMatch(name::startsWith));
    }

    /** Returns the names of a class and its superclasses, as far as the application can see them. */
    private static Stream<String> lineage(String className, ServletContext context) {
        try {
            Class<?> type = Class.forName(className, false, context.getClassLoader());
            return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                    .map(Class::getName);
        } catch (ClassNotFoundException | LinkageError hidden) {
            return Stream.of(className);
        }
    }
}
