package dev.counterfoil.adapters.internal.containers;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.adapters.internal.servlet.ServletContainer;
import dev.counterfoil.internal.adapter.Libraries;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.Principal;
import org.jspecify.annotations.Nullable;

/** Payara's and GlassFish's servlet container. */
public final class Payara implements ServletContainer {
    @Override
    public boolean runs(ServletContext context) {
        return Libraries.has(
                "org.glassfish.web.valve.GlassFishValve", context.getClass().getClassLoader());
    }

    @Override
    public HttpServletResponse responseTo(HttpServletRequest request) throws ReflectiveOperationException {
        return (HttpServletResponse) Reflect.get(unwrap(request), "getResponse");
    }

    /** A form's login is noted in the session, and takes effect when the browser has followed the redirect. */
    @Override
    public @Nullable Principal userAfterLogin(HttpServletRequest request) throws ReflectiveOperationException {
        Object session = Reflect.call(unwrap(request), "getSessionInternal", false);
        Object noted = session == null
                ? null
                : Reflect.call(session, "getNote", "org.apache.catalina.authenticator.PRINCIPAL");
        return noted instanceof Principal principal ? principal : request.getUserPrincipal();
    }

    private static Object unwrap(HttpServletRequest request) throws ReflectiveOperationException {
        return request.getClass().getName().endsWith(".RequestFacade")
                ? Reflect.get(request, "getUnwrappedCoyoteRequest")
                : request;
    }

    /** Payara clears all headers for its error page, after the last listener. So the header is set at the commit. */
    @Override
    public void keepOnErrorPage(HttpServletResponse response, String name, String value)
            throws ReflectiveOperationException {
        Object grizzly = Reflect.get(response, "getCoyoteResponse");
        Object buffer = Reflect.get(grizzly, "getOutputBuffer");
        Class<?> listener = Reflect.classBeside(buffer, "org.glassfish.grizzly.http.io.OutputBuffer$LifeCycleListener");
        Reflect.call(
                buffer,
                "registerLifeCycleListener",
                Reflect.implement(
                        listener,
                        (proxy, onCommit, none) -> Reflect.call(grizzly, "getHeader", name) == null
                                ? Reflect.call(grizzly, "setHeader", name, value)
                                : null));
    }
}
