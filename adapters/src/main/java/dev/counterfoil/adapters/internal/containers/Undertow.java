package dev.counterfoil.adapters.internal.containers;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.adapters.internal.servlet.ServletContainer;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Undertow, the servlet container of WildFly. */
public final class Undertow implements ServletContainer {
    private volatile @Nullable Method currentContext;

    @Override
    public boolean runs(ServletContext context) {
        return context.getClass().getName().startsWith("io.undertow.");
    }

    /** Undertow calls the listeners again around asynchronous events, even after the end, but outside the request's context. */
    @Override
    public boolean isNew(HttpServletRequest request) {
        try {
            return request.getDispatcherType() == DispatcherType.REQUEST && contextOf(request) != null;
        } catch (ReflectiveOperationException reportedWithTheResponse) {
            return true;
        }
    }

    @Override
    public HttpServletResponse responseTo(HttpServletRequest request) throws ReflectiveOperationException {
        return (HttpServletResponse) Reflect.get(requireNonNull(contextOf(request)), "getOriginalResponse");
    }

    /** It does so when authentication ends the exchange, as with a login page. */
    @Override
    public boolean clearsAttributesEarly() {
        return true;
    }

    @Override
    public String lineSeparator() {
        return "\r\n";
    }

    /** It does so after a forward. */
    @Override
    public Optional<String> flusherOfWrappers() {
        return Optional.of("io.undertow.servlet.spec.RequestDispatcherImpl");
    }

    private @Nullable Object contextOf(HttpServletRequest request) throws ReflectiveOperationException {
        Method current = currentContext;
        if (current == null) {
            current = Reflect.classBeside(request, "io.undertow.servlet.handlers.ServletRequestContext")
                    .getMethod("current");
            currentContext = current;
        }
        return current.invoke(null);
    }

    /** Undertow clears all headers for its error page, and sends it before any listener hears of the end. */
    @Override
    public void keepOnErrorPage(HttpServletResponse response, String name, String value)
            throws ReflectiveOperationException {
        Object exchange = Reflect.get(response, "getExchange");
        Object header = Reflect.classBeside(exchange, "io.undertow.util.HttpString")
                .getConstructor(String.class)
                .newInstance(name);
        Class<?> listener = Reflect.classBeside(exchange, "io.undertow.server.ResponseCommitListener");
        Reflect.call(
                exchange,
                "addResponseCommitListener",
                Reflect.implement(
                        listener,
                        (proxy, beforeCommit, arguments) -> response.containsHeader(name)
                                ? null
                                : Reflect.call(Reflect.get(exchange, "getResponseHeaders"), "put", header, value)));
    }
}
