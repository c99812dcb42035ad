package dev.counterfoil.adapters.internal.servlet;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.internal.adapter.Libraries;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** Finds the exception of an Ajax request, which Jakarta Faces answers with status 200. Its API may be absent. */
final class FacesErrors {
    private static final String CONTEXT = "jakarta.faces.context.FacesContext";

    private FacesErrors() {}

    static boolean isAjax(HttpServletRequest request) {
        return "partial/ajax".equals(request.getHeader("Faces-Request"));
    }

    /** Returns the exception for which Faces is writing a reply on this thread, or null. */
    static @Nullable Throwable beingAnswered(HttpServletRequest request) throws ReflectiveOperationException {
        ClassLoader application = request.getServletContext().getClassLoader();
        if (!Libraries.has(CONTEXT, application)) {
            return null;
        }
        Object faces = Class.forName(CONTEXT, false, application)
                .getMethod("getCurrentInstance")
                .invoke(null);
        Object handler = faces == null ? null : Reflect.call(faces, "getExceptionHandler");
        Object event = handler == null ? null : Reflect.call(handler, "getHandledExceptionQueuedEvent");
        if (handler == null || event == null) {
            return null;
        }
        Object thrown = Reflect.get(Reflect.get(event, "getContext"), "getException");
        return (Throwable) requireNonNullElse(Reflect.call(handler, "getRootCause", thrown), thrown);
    }
}
