package dev.counterfoil.internal.adapter;

import dev.counterfoil.internal.capture.http.ServerExchange;
import java.security.Principal;
import org.jspecify.annotations.Nullable;

/** Receives the logins and logouts of one {@link IncomingExchange}. None of its methods throws. */
public final class Logins {
    private final IncomingExchange incoming;
    private final ServerExchange exchange;

    Logins(IncomingExchange incoming) {
        this.incoming = incoming;
        this.exchange = incoming.exchange;
    }

    /** Notes a login, such as by a form. A credential that comes with each request needs no report. */
    public void onLogin(Principal principal) {
        incoming.guard("recording a login", () -> exchange.onLogin(principal));
    }

    /** Notes a failed login. The password is never recorded: it helps to tell whether the name may be a secret. */
    public void onLoginFailure(@Nullable String name, @Nullable String password) {
        incoming.guard(
                "recording a login", () -> exchange.recorder().securityEvents().loginFailed(exchange, name, password));
    }

    /** Notes that the request's own credential was rejected. The status 401 says so too. */
    public void onCredentialRejected() {
        incoming.guard("recording a login", exchange::onCredentialRejected);
    }

    /** Notes that the response is the login page, or leads there. */
    public void onLoginPage() {
        exchange.onLoginPage();
    }

    /** Notes that the user, who must be known by now, has logged out. */
    public void onLogout() {
        incoming.guard(
                "recording a logout", () -> exchange.recorder().securityEvents().logout(exchange));
    }
}
