package dev.counterfoil.quarkus.internal.rest;

import dev.counterfoil.quarkus.internal.http.VertxExchange;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.vertx.ext.web.RoutingContext;
import org.jboss.resteasy.reactive.server.core.Deployment;
import org.jboss.resteasy.reactive.server.core.RequestContextFactory;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;
import org.jboss.resteasy.reactive.spi.ThreadSetupAction;
import org.jspecify.annotations.Nullable;

/** Gives an audited request a context that reports on it. Any other request gets Quarkus's own. */
public final class AuditedRequestFactory implements RequestContextFactory {
    private final RequestContextFactory original;
    private final @Nullable CurrentIdentityAssociation identities =
            Arc.container().select(CurrentIdentityAssociation.class).orNull();
    private final @Nullable ClassLoader devModeLoader = LaunchMode.current() == LaunchMode.DEVELOPMENT
            ? Thread.currentThread().getContextClassLoader()
            : null;

    private AuditedRequestFactory(RequestContextFactory original) {
        this.original = original;
    }

    /** Receives the factory that Quarkus REST is about to use, from the method that the build step instruments. */
    public static RequestContextFactory around(RequestContextFactory original) {
        return new AuditedRequestFactory(original);
    }

    @Override
    public ResteasyReactiveRequestContext createContext(
            Deployment deployment,
            Object context,
            ThreadSetupAction setup,
            ServerRestHandler[] handlers,
            ServerRestHandler[] abortHandlers) {
        VertxExchange followed = context instanceof RoutingContext routing ? VertxExchange.of(routing) : null;
        return followed == null
                ? original.createContext(deployment, context, setup, handlers, abortHandlers)
                : new AuditedRequest(
                        deployment,
                        (RoutingContext) context,
                        setup,
                        handlers,
                        abortHandlers,
                        devModeLoader,
                        identities,
                        followed);
    }
}
