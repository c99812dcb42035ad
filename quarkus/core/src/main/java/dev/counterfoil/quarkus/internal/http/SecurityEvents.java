package dev.counterfoil.quarkus.internal.http;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.quarkus.internal.vertx.VertxStorage;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.spi.runtime.AuthenticationFailureEvent;
import io.quarkus.security.spi.runtime.AuthenticationSuccessEvent;
import io.quarkus.security.spi.runtime.AuthorizationFailureEvent;
import io.quarkus.security.spi.runtime.SecurityEvent;
import io.quarkus.vertx.http.runtime.security.FormAuthenticationEvent;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * Learns from Quarkus's security events who has logged in and what was refused. Asking for the identity would
 * authenticate a request that the application never would have. Observing the base type would turn on every event.
 */
@Singleton
public class SecurityEvents {

    static void presume(IncomingExchange exchange, @Nullable SecurityIdentity identity) {
        exchange.guard("reading the identity", () -> {
            if (identity != null && !identity.isAnonymous()) {
                exchange.presume(identity.getPrincipal(), identity.getRoles());
            }
        });
    }

    void onAuthentication(@Observes AuthenticationSuccessEvent event) {
        presume(event);
    }

    void onFormLogin(@Observes FormAuthenticationEvent event) {
        presume(event);
    }

    void onFailedAuthentication(@Observes AuthenticationFailureEvent event) {
        Throwable failure = event.getAuthenticationFailure();
        // That one is a step of a login that goes well, such as the return from an OpenID provider.
        if (!(failure instanceof AuthenticationRedirectException)) {
            refuse(event, failure instanceof SecurityException ? failure : new AuthenticationFailedException(failure));
        }
    }

    void onDenial(@Observes AuthorizationFailureEvent event) {
        Throwable failure = event.getAuthorizationFailure();
        refuse(event, failure instanceof SecurityException ? failure : new UnauthorizedException());
    }

    private static void presume(SecurityEvent event) {
        VertxExchange followed = exchangeOf(event);
        IncomingExchange exchange = followed == null ? VertxStorage.held() : followed.exchange();
        if (exchange != null) {
            presume(exchange, event.getSecurityIdentity());
        }
    }

    private static void refuse(SecurityEvent event, Throwable reason) {
        VertxExchange followed = exchangeOf(event);
        if (followed != null) {
            followed.onRefusal(reason);
        }
    }

    private static @Nullable VertxExchange exchangeOf(SecurityEvent event) {
        return event.getEventProperties().get(RoutingContext.class.getName()) instanceof RoutingContext routing
                ? VertxExchange.of(routing)
                : VertxExchange.current();
    }
}
