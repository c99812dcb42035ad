package dev.counterfoil.adapters.internal.containers;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.adapters.internal.servlet.ServletContainer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Open Liberty's and WebSphere Liberty's servlet container. */
public final class Liberty implements ServletContainer {
    private static final String SERVLET_WRAPPER = "com.ibm.ws.webcontainer.servlet.ServletWrapper";

    @Override
    public boolean runs(ServletContext context) {
        String name = context.getClass().getName();
        return name.startsWith("com.ibm.ws") || name.startsWith("io.openliberty.");
    }

    @Override
    public HttpServletResponse responseTo(HttpServletRequest request) throws ReflectiveOperationException {
        return (HttpServletResponse) Reflect.get(request, "getResponse");
    }

    /** After a servlet, Liberty flushes any response but its own, which turns a {@code Content-Length} into chunks. */
    @Override
    public boolean isFlushingAWrapper() {
        // Past this method and the wrapper's flushBuffer.
        return StackWalker.getInstance()
                .walk(frames -> frames.skip(2)
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().equals(SERVLET_WRAPPER)));
    }
}
