package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.adapter.CallerSource;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.capture.context.Hooks;
import jakarta.ejb.EJBContext;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.websocket.Session;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** Asks the container who the user is outside a request: in a WebSocket message or an asynchronous EJB call, say. */
final class ContainerPrincipals {
    /** What WildFly, Payara and Liberty call a caller who has not logged in. */
    private static final Set<String> NOBODY = Set.of("anonymous", "unauthenticated", "");

    private ContainerPrincipals() {}

    /** Returns the ways of asking that this container has, the most specific first. */
    static List<Hooks.Principals> of(BeanManager container) {
        List<Hooks.Principals> sources = new ArrayList<>();
        if (Libraries.has("jakarta.websocket.Session")) {
            sources.add(new OfWebSocketSession());
        }
        ServiceLoader.load(CallerSource.class, CallerSource.class.getClassLoader())
                .forEach(adapter -> sources.add(arguments -> adapter.caller()));
        // Asking Quarkus's bean could start an authentication, or wait for one on an event loop.
        if (!Libraries.has("io.quarkus.arc.Arc")) {
            container.getBeans(Principal.class).stream()
                    // A token belongs to a request, and Liberty logs an error when it is asked for one elsewhere.
                    .filter(bean -> bean.getTypes().stream()
                            .noneMatch(type -> type.getTypeName().endsWith(".JsonWebToken")))
                    .forEach(bean -> sources.add(arguments -> principalOf(bean, container)));
        }
        if (Libraries.has("jakarta.ejb.EJBContext")) {
            sources.add(new OfEnterpriseBean());
        }
        return sources.stream().map(ContainerPrincipals::authenticatedOnly).toList();
    }

    private static Principal principalOf(Bean<?> bean, BeanManager container) {
        return (Principal) container.getReference(bean, Principal.class, container.createCreationalContext(bean));
    }

    private static Hooks.Principals authenticatedOnly(Hooks.Principals source) {
        return arguments -> {
            try {
                Principal principal = source.current(arguments);
                String name = principal == null ? null : principal.getName();
                return name == null || NOBODY.contains(name.toLowerCase(Locale.ROOT)) ? null : principal;
            } catch (RuntimeException notHere) {
                // Containers refuse in many ways where there is no caller: in a timer, at start-up, on a plain thread.
                return null;
            }
        };
    }

    private static final class OfWebSocketSession implements Hooks.Principals {
        @Override
        public @Nullable Principal current(@Nullable Object[] arguments) {
            for (Object argument : arguments) {
                if (argument instanceof Session session) {
                    return session.getUserPrincipal();
                }
            }
            return null;
        }
    }

    private static final class OfEnterpriseBean implements Hooks.Principals {
        @Override
        @SuppressWarnings("BanJNDI") // The name is a constant.
        public @Nullable Principal current(@Nullable Object[] arguments) {
            try {
                return InitialContext.<EJBContext>doLookup("java:comp/EJBContext")
                        .getCallerPrincipal();
            } catch (NamingException outsideEnterpriseBeans) {
                return null;
            }
        }
    }
}
