package dev.counterfoil.adapters.internal.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.Principal;
import java.util.EventListener;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** What one servlet container needs beyond the Servlet API. Found by {@link ServiceLoader}. */
public interface ServletContainer {
    /** Stands for any container without an adapter, where a response is first seen when it reaches the filters. */
    ServletContainer UNKNOWN = new ServletContainer() {
        @Override
        public boolean runs(ServletContext context) {
            return true;
        }

        @Override
        public @Nullable HttpServletResponse responseTo(HttpServletRequest request) {
            return null;
        }
    };

    static ServletContainer of(ServletContext context) {
        return ServiceLoader.load(ServletContainer.class, ServletContainer.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(container -> container.runs(context))
                .findFirst()
                .orElse(UNKNOWN);
    }

    boolean runs(ServletContext context);

    /** Returns the response to a request, which a request listener is not given. */
    @Nullable
    HttpServletResponse responseTo(HttpServletRequest request) throws ReflectiveOperationException;

    /** Makes a header appear on the container's own error page, if the container clears the headers for that. */
    default void keepOnErrorPage(HttpServletResponse response, String name, String value)
            throws ReflectiveOperationException {}

    /** Tells whether a request listener is hearing of a request for the first time. */
    default boolean isNew(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.REQUEST;
    }

    /** Returns the container's class that flushes a response only if that is wrapped, which turns its length into chunks. */
    default Optional<String> flusherOfWrappers() {
        return Optional.empty();
    }

    /** Returns what the container's writer ends a line with. */
    default String lineSeparator() {
        return System.lineSeparator();
    }

    /** Returns the user whom a login has just accepted, or null if it has failed. */
    default @Nullable Principal userAfterLogin(HttpServletRequest request) throws ReflectiveOperationException {
        return request.getUserPrincipal();
    }

    /** Tells whether a request may have lost its attributes when its listeners hear of its end, on the thread that began it. */
    default boolean clearsAttributesEarly() {
        return false;
    }

    /** Tells whether a login ends with its HTTP session. */
    default boolean keepsLoginInSession() {
        return true;
    }

    /** Adds a filter to an application that has started, which the Servlet API forbids. Tells whether it could. */
    default boolean addLate(ServletContext context, String name, Filter filter, boolean first)
            throws ReflectiveOperationException {
        return false;
    }

    /** Adds a listener to an application to which {@link #addLate} has added a filter. */
    default void addLate(ServletContext context, EventListener listener) throws ReflectiveOperationException {}
}
