package dev.counterfoil.adapters.internal.servlet;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The last filter: it notes the user and the servlet, and holds a durable request until its start record is stored. */
final class AdmissionFilter implements Filter {
    /** The patterns that say nothing about a request. */
    private static final Set<String> CATCH_ALL = Set.of("", "/", "/*");

    private final ConcurrentMap<String, ServletKind> kinds = new ConcurrentHashMap<>();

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
            String servlet = requireNonNullElse(mapping.getServletName(), ""); // Liberty has none for a welcome file.
            ServletKind kind =
                    kinds.computeIfAbsent(servlet, name -> ServletKind.of(request.getServletContext(), name));
            leftToJaxRs.set(kind == ServletKind.JAX_RS);
            String pattern = patternOf(mapping);
            if (kind != ServletKind.ROUTER && !CATCH_ALL.contains(pattern)) {
                exchange.onMapping(request.getServletContext().getContextPath() + pattern);
            }
        });
        return leftToJaxRs.get() ? null : exchange.admit();
    }

    private static String patternOf(HttpServletMapping mapping) {
        String pattern = requireNonNullElse(mapping.getPattern(), "");
        // Liberty makes an extension's pattern from the path, and from its first dot on.
        return pattern.startsWith("*.") ? "/*" + pattern.substring(pattern.lastIndexOf('.')) : pattern;
    }
}
