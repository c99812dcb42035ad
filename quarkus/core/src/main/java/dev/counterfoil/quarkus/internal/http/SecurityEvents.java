package dev.counterfoil.quarkus.internal.http;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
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
import java.security.Principal;
import org.jspecify.annotations.Nullable;

/**
 * Learns from Quarkus's security events who has logged in and what was refused. Asking for the identity would
 * authenticate a request that the application never would have. Observing the base type would turn on every event.
 */
@Singleton
public class SecurityEvents {
    private final Trail trail = Trail.ofApplication();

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
        VertxExchange followed = exchangeOf(event);
        Principal user = userOf(event);
        if (followed != null && user != null) {
            followed.exchange().logins().onLogin(user);
        }
    }

    void onFailedAuthentication(@Observes AuthenticationFailureEvent event) {
        Throwable failure = event.getAuthenticationFailure();
        // That one is a step of a login that goes well, such as the return from an OpenID provider.
        VertxExchange followed = failure instanceof AuthenticationRedirectException ? null : exchangeOf(event);
        if (followed != null) {
            followed.onLoginFailure(
                    failure instanceof SecurityException ? failure : new AuthenticationFailedException(failure));
        }
    }

    void onDenial(@Observes AuthorizationFailureEvent event) {
        Throwable failure = event.getAuthorizationFailure();
        Throwable reason = failure instanceof SecurityException ? failure : new UnauthorizedException();
        presume(event);
        Object method = event.getEventProperties().get(AuthorizationFailureEvent.SECURED_METHOD_KEY);
        VertxExchange followed = exchangeOf(event);
        if (followed == null && event.getEventProperties().containsKey(RoutingContext.class.getName())) {
            return; // A request that is excluded.
        }
        if (followed != null && !followed.onRefusal(reason) && method == null) {
            return; // Quarkus may tell of a path's policy twice, or after the 401 that has shown the refusal.
        }
        trail.onRefusal(
                followed == null ? null : followed.exchange(),
                reason,
                userOf(event),
                method == null ? null : method.toString().replace('#', '.'));
    }

    private static void presume(SecurityEvent event) {
        VertxExchange followed = exchangeOf(event);
        IncomingExchange exchange = followed == null ? VertxStorage.held() : followed.exchange();
        if (exchange != null) {
            presume(exchange, event.getSecurityIdentity());
        }
    }

    private static @Nullable Principal userOf(SecurityEvent event) {
        SecurityIdentity identity = event.getSecurityIdentity();
        return identity == null || identity.isAnonymous() ? null : identity.getPrincipal();
    }

    private static @Nullable VertxExchange exchangeOf(SecurityEvent event) {
        return event.getEventProperties().get(RoutingContext.class.getName()) instanceof RoutingContext routing
                ? VertxExchange.of(routing)
                : VertxExchange.current();
    }
}
