package dev.counterfoil.shop;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;

/** Tells Payara whose token a request carries. Counterfoil takes the user from the security context. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class TokenAuthentication implements HttpAuthenticationMechanism {
    @Inject
    Sessions sessions;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        return sessions.userOf(request.getHeader("Authorization"))
                .map(user -> context.notifyContainerAboutLogin(user, Set.of("customer")))
                .orElseGet(() -> context.isProtected() ? context.responseUnauthorized() : context.doNothing());
    }
}
