package dev.counterfoil.adapters.internal.containers;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.internal.adapter.CallerSource;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import java.lang.reflect.InvocationHandler;
import java.security.Principal;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the user of a WebSocket message on Payara, which gives the message's thread no security context. Its container
 * does announce which connection a thread is reading, and that leads to the session.
 */
public final class PayaraWebSockets implements CallerSource {
    private static final String TYRUS_HANDLER = "org.glassfish.tyrus.servlet.TyrusHttpUpgradeHandler";

    // Emptied by storing null, which pins no class loader.
    private static final ThreadLocal<@Nullable Object> HANDLER = new ThreadLocal<>();

    @Override
    public @Nullable Principal caller() {
        try {
            Object socket = read(read(HANDLER.get(), "connection"), "socket");
            Object session = read(read(socket, "endpointWrapper"), "webSocketToSession") instanceof Map<?, ?> sessions
                    ? sessions.get(socket)
                    : null;
            return session == null ? null : (Principal) Reflect.call(session, "getUserPrincipal");
        } catch (ReflectiveOperationException otherVersion) {
            return null;
        }
    }

    private static @Nullable Object read(@Nullable Object owner, String field) throws ReflectiveOperationException {
        return owner == null ? null : Reflect.field(owner.getClass(), field).get(owner);
    }

    private static void onEvent(Object event) throws ReflectiveOperationException {
        Object data = Reflect.call(event, "getData");
        if (data != null && data.getClass().getName().equals(TYRUS_HANDLER)) {
            HANDLER.set(Reflect.get(event, "getType").toString().startsWith("before") ? data : null);
        }
    }

    /** Listens to the application's container, if that is Payara's. */
    public static final class Initializer implements ServletContainerInitializer {
        @Override
        public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
            try {
                Object container = new Payara().runs(context) ? read(read(context, "context"), "context") : null;
                if (container != null) {
                    Class<?> listener = Reflect.classBeside(container, "org.apache.catalina.ContainerListener");
                    InvocationHandler events = (proxy, method, arguments) -> {
                        onEvent(arguments[0]);
                        return null;
                    };
                    Reflect.call(container, "addContainerListener", Reflect.implement(listener, events));
                }
            } catch (ReflectiveOperationException | RuntimeException otherVersion) {
                Trail.warn(
                        "On this version of Payara, a call from a WebSocket message has a user only if the session is among its arguments."
                                + " Pass the session to the audited method, or use a tested version of Payara.");
            }
        }
    }
}
