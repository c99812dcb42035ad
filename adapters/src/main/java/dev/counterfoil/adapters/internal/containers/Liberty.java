package dev.counterfoil.adapters.internal.containers;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.adapters.internal.servlet.ServletContainer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;

/** Open Liberty's and WebSphere Liberty's servlet container. */
public final class Liberty implements ServletContainer {

    @Override
    public boolean runs(ServletContext context) {
        String name = context.getClass().getName();
        return name.startsWith("com.ibm.ws") || name.startsWith("io.openliberty.");
    }

    @Override
    public HttpServletResponse responseTo(HttpServletRequest request) throws ReflectiveOperationException {
        return (HttpServletResponse) Reflect.get(request, "getResponse");
    }

    /** It is in a cookie of its own. */
    @Override
    public boolean keepsLoginInSession() {
        return false;
    }

    /** It does so after each servlet. */
    @Override
    public Optional<String> flusherOfWrappers() {
        return Optional.of("com.ibm.ws.webcontainer.servlet.ServletWrapper");
    }
}
