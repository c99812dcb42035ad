package dev.counterfoil.jaxrs.internal.servlet;

import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.internal.capture.ServerExchange;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Reaches Payara's own response objects, for what the Servlet API has no way to do. */
final class PayaraResponses {
    private static final String COMMIT_LISTENER = "org.glassfish.grizzly.http.io.OutputBuffer$LifeCycleListener";

    private PayaraResponses() {}

    /** Returns the response to a request, which a listener is not given, or null in another container. */
    static @Nullable HttpServletResponse of(HttpServletRequest request) {
        try {
            Object own = request.getClass().getName().endsWith(".RequestFacade")
                    ? get(request, "getUnwrappedCoyoteRequest")
                    : request;
            return get(own, "getResponse") instanceof HttpServletResponse response ? response : null;
        } catch (ReflectiveOperationException anotherContainer) {
            return null;
        }
    }

    /** Payara clears all headers for its error page, after the last listener. So the id is set again at the commit. */
    static void identifyErrorPage(HttpServletRequest request, ServerExchange exchange) {
        HttpServletResponse response = of(request);
        if (response == null || response.isCommitted()) {
            return;
        }
        try {
            Object grizzly = get(response, "getCoyoteResponse");
            Object buffer = get(grizzly, "getOutputBuffer");
            Method setHeader = grizzly.getClass().getMethod("setHeader", String.class, String.class);
            Class<?> listener =
                    Class.forName(COMMIT_LISTENER, false, buffer.getClass().getClassLoader());
            InvocationHandler onCommit = (proxy, method, arguments) -> method.getDeclaringClass() == Object.class
                    ? method.invoke(exchange, arguments)
                    : setHeader.invoke(grizzly, Exchange.REQUEST_ID, exchange.requestId());
            buffer.getClass()
                    .getMethod("registerLifeCycleListener", listener)
                    .invoke(
                            buffer,
                            Proxy.newProxyInstance(listener.getClassLoader(), new Class<?>[] {listener}, onCommit));
        } catch (ReflectiveOperationException | RuntimeException e) {
            exchange.recorder().contained("adding the request id to an error page", e);
        }
    }

    private static Object get(Object target, String getter) throws ReflectiveOperationException {
        return target.getClass().getMethod(getter).invoke(target);
    }
}
