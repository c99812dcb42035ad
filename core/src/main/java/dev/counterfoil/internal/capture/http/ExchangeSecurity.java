package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.capture.context.SecurityEvents;
import dev.counterfoil.internal.record.SecurityEvent;
import dev.counterfoil.internal.record.SecurityEventType;
import org.jspecify.annotations.Nullable;

/** Infers logins and refusals from an incoming exchange's status, user and {@code Authorization} header. */
final class ExchangeSecurity {
    private static final int UNAUTHORIZED = 401;
    private static final int FORBIDDEN = 403;

    private ExchangeSecurity() {}

    /**
     * Returns what an exchange that is ending shows by itself.
     *
     * @param sentToLogin whether the response is the login page, or leads there
     */
    static SecurityEvents.Evidence evidenceIn(Exchange exchange, int status, boolean sentToLogin) {
        boolean accepted =
                status != UNAUTHORIZED && exchange.context().user() != null && authorization(exchange) != null;
        return new SecurityEvents.Evidence(refusalIn(exchange, status, sentToLogin), accepted);
    }

    static Credentials credentialsOf(Exchange exchange) {
        return Credentials.in(authorization(exchange));
    }

    private static @Nullable SecurityEvent refusalIn(Exchange exchange, int status, boolean sentToLogin) {
        boolean anonymous = exchange.context().user() == null;
        // Jersey and RESTEasy enforce @RolesAllowed with 403, even where there is no user.
        boolean loginNeeded =
                anonymous && (status == UNAUTHORIZED || (status == FORBIDDEN && exchange.endpoint.needsUser));
        if (loginNeeded && authorization(exchange) != null) {
            Credentials sent = credentialsOf(exchange);
            return exchange.recorder().securityEvents().failedLogin(exchange, sent.name(), sent.password());
        }
        if (loginNeeded || (anonymous && sentToLogin)) {
            return new SecurityEvent(SecurityEventType.UNAUTHENTICATED, null);
        }
        return status == UNAUTHORIZED || status == FORBIDDEN ? new SecurityEvent(SecurityEventType.DENIED, null) : null;
    }

    private static @Nullable String authorization(Exchange exchange) {
        return exchange.request.headers().first("authorization");
    }
}
