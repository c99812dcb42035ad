package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the logins and logouts of one request. The Servlet API has no listener for them, so they are told from the
 * principal before and after the application runs, and from the calls that pass through the {@link TappedRequest}.
 */
final class ServletLogins {
    private static final String FORM_ACTION = "/j_security_check";
    private static final String NAME_FIELD = "j_username";

    private final IncomingExchange exchange;
    private final HttpServletRequest request;
    private final ServletContainer container;

    /** As it was sent: on Undertow, the forward to a login page changes the request's own. */
    private final String uri;

    /** The name of the principal when it was last looked at. */
    private volatile @Nullable String user;

    private volatile boolean loggedOut;
    private volatile boolean attemptReported;

    /** Follows the container's own request, whose principal no wrapper of the application has changed. */
    ServletLogins(IncomingExchange exchange, HttpServletRequest request, ServletContainer container) {
        this.exchange = exchange;
        this.request = request;
        this.container = container;
        this.uri = request.getRequestURI();
    }

    void beforeApplication() {
        user = nameOf(request.getUserPrincipal());
    }

    /** Reports a change of user that was made past the wrapper, as through the request that CDI injects. */
    void afterApplication() {
        Principal principal = request.getUserPrincipal();
        if (principal == null) {
            onLogout();
        } else if (!principal.getName().equals(user) && request.getHeader("Authorization") == null) {
            onLogin(principal);
        }
    }

    /** Reports how {@code login}, or {@code authenticate} with a credential, has ended. */
    void afterAttempt(LoginAttempt attempt, @Nullable Principal accepted) {
        attemptReported = true;
        if (accepted == null) {
            exchange.logins().onLoginFailure(attempt.name(), attempt.password());
        } else {
            onLogin(accepted);
        }
    }

    /** Reports how {@code authenticate} has ended. Without a credential, it only asks the container to look for one. */
    void afterAuthenticate(@Nullable LoginAttempt attempt, HttpServletResponse response)
            throws ReflectiveOperationException {
        if (attempt != null) {
            Principal principal = acceptedUser();
            // For somebody who is logged in, a container keeps that user and need not look at the credential.
            boolean unchanged = principal != null && principal.getName().equals(user);
            if (!unchanged || !Objects.equals(user, attempt.name())) {
                afterAttempt(attempt, unchanged ? null : principal);
            }
        } else if (request.getUserPrincipal() != null) {
            user = nameOf(request.getUserPrincipal());
        } else if (isRedirect(response)
                || (response.isCommitted() && response.getStatus() == HttpServletResponse.SC_OK)) {
            exchange.logins().onLoginPage();
        }
    }

    void onLogout() {
        if (user != null && !loggedOut) {
            loggedOut = true; // The principal may outlast its session, until the request ends.
            exchange.logins().onLogout();
        }
    }

    /** Reports a logout if the application has ended the session that held this request's login. */
    void onSessionEnd(HttpSession session) {
        if (isSessionLogin() && session.getId().equals(request.getRequestedSessionId())) {
            onLogout();
        }
    }

    /**
     * Reports what the container has done by itself: taken a login form, or shown one.
     *
     * @param reachedApplication whether any filter ran
     */
    void atEnd(HttpServletResponse response, boolean reachedApplication) throws ReflectiveOperationException {
        if (!attemptReported && uri.contains(FORM_ACTION) && request.getParameter(NAME_FIELD) != null) {
            afterForm(new LoginAttempt(request.getParameter(NAME_FIELD), request.getParameter("j_password")), response);
        } else if (!reachedApplication && leadsToLogin(response)) {
            exchange.logins().onLoginPage();
        }
    }

    /** A login is followed by a redirect, or by a new session. With neither, the principal is an earlier login's. */
    private void afterForm(LoginAttempt attempt, HttpServletResponse response) throws ReflectiveOperationException {
        Principal accepted = isRedirect(response) || (isSessionLogin() && !request.isRequestedSessionIdValid())
                ? acceptedUser()
                : null;
        if (accepted != null || !isUnserved(response)) {
            afterAttempt(attempt, accepted);
        }
    }

    private boolean isSessionLogin() {
        return container.keepsLoginInSession() && request.getHeader("Authorization") == null;
    }

    private void onLogin(Principal principal) {
        attemptReported = true;
        loggedOut = false;
        user = nameOf(request.getUserPrincipal());
        exchange.logins().onLogin(principal);
    }

    private @Nullable Principal acceptedUser() throws ReflectiveOperationException {
        Principal pending = JakartaSecurity.pendingUser(request);
        return pending == null ? container.userAfterLogin(request) : pending;
    }

    /** Without form authentication, the form's address is a page like any other: missing, or behind another kind of login. */
    private static boolean isUnserved(HttpServletResponse response) {
        return response.getStatus() == HttpServletResponse.SC_NOT_FOUND
                || response.getStatus() == HttpServletResponse.SC_METHOD_NOT_ALLOWED
                || response.containsHeader("WWW-Authenticate");
    }

    /**
     * Before the filters, a container answers 200 only with the login page or to a CORS preflight. It redirects to that
     * page, or else to the same path with HTTPS or a slash.
     */
    private boolean leadsToLogin(HttpServletResponse response) {
        String location = response.getHeader("Location");
        if (location == null || !isRedirect(response)) {
            return response.getStatus() == HttpServletResponse.SC_OK
                    && !request.getMethod().equals("OPTIONS");
        }
        String target = location.replaceFirst("^[a-z]+://[^/]*", "").replaceFirst("[?;].*", "");
        String asked = uri.replaceFirst(";.*", "");
        return !target.equals(asked) && !target.equals(asked + "/");
    }

    private static boolean isRedirect(HttpServletResponse response) {
        return response.getStatus() / 100 == 3;
    }

    private static @Nullable String nameOf(@Nullable Principal principal) {
        return principal == null ? null : principal.getName();
    }
}
