package dev.counterfoil.jaxrs.internal.jersey;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.jspecify.annotations.Nullable;

/** Reaches the web server's own request, for what Jersey does not pass on. Works only in Jersey's request scope. */
final class NativeRequests {
    private static final List<String> TYPES =
            List.of("org.glassfish.grizzly.http.server.Request", "jakarta.servlet.http.HttpServletRequest");

    private record Access(Class<?> type, Method remoteAddress) {}

    private final InjectionManager injection;
    private volatile @Nullable Access access;
    private volatile boolean searched;

    NativeRequests(InjectionManager injection) {
        this.injection = injection;
    }

    /** Returns the server's request, or null on a server that is not known here. */
    @Nullable
    NativeRequest current() {
        if (!searched) {
            // A class that is present, as Grizzly's is in Payara, need not be the one in use.
            access = TYPES.stream()
                    .flatMap(name -> bound(name).stream())
                    .findFirst()
                    .orElse(null);
            searched = true;
        }
        Access known = access;
        return known == null ? null : new NativeRequest(injection.getInstance(known.type()), known.remoteAddress());
    }

    private Optional<Access> bound(String className) {
        try {
            Class<?> type = Class.forName(className);
            return injection.getInstance(type) == null
                    ? Optional.empty()
                    : Optional.of(new Access(type, type.getMethod("getRemoteAddr")));
        } catch (ReflectiveOperationException | LinkageError absent) {
            return Optional.empty();
        }
    }

    /** One request of the web server. */
    record NativeRequest(Object request, Method remoteAddress) {

        @Nullable
        String peer() throws ReflectiveOperationException {
            return (String) remoteAddress.invoke(request);
        }

        /** Sets a header of the page with which Grizzly answers an unmapped exception. */
        void setResponseHeader(String name, String value) throws ReflectiveOperationException {
            if (remoteAddress.getDeclaringClass().getName().equals(TYPES.get(0))) {
                Method getResponse = remoteAddress.getDeclaringClass().getMethod("getResponse");
                getResponse
                        .getReturnType()
                        .getMethod("setHeader", String.class, String.class)
                        .invoke(getResponse.invoke(request), name, value);
            }
        }
    }
}
