package dev.counterfoil.quarkus.internal.http;

import dev.counterfoil.internal.adapter.IncomingExchange;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.net.HttpCookie;
import org.eclipse.microprofile.config.ConfigProvider;

/** The names that Quarkus's form authentication is configured with. */
record LoginForm(String location, String nameField, String passwordField, String cookie) {
    private static final String USUAL_PASSWORD_FIELD = "j_password";

    static LoginForm configured() {
        return new LoginForm(
                setting("post-location", "/j_security_check"),
                setting("username-parameter", "j_username"),
                setting("password-parameter", USUAL_PASSWORD_FIELD),
                setting("cookie-name", "quarkus-credential"));
    }

    /** Has the password hidden, whatever its field is called. */
    void hidePassword(HttpServerRequest request, IncomingExchange exchange) {
        if (!passwordField.equals(USUAL_PASSWORD_FIELD) && request.method().equals(HttpMethod.POST)) {
            exchange.onAlias(passwordField, "password");
        }
    }

    /** Reports that authentication has failed, with the name in the form if the request has posted one. */
    void reportFailure(RoutingContext routing, IncomingExchange exchange) {
        HttpServerRequest request = routing.request();
        if (routing.normalizedPath().endsWith(location) && request.isExpectMultipart()) {
            exchange.logins()
                    .onLoginFailure(request.getFormAttribute(nameField), request.getFormAttribute(passwordField));
        } else {
            exchange.logins().onCredentialRejected();
        }
    }

    /** Tells whether a response takes the login's cookie away, which is all that a logout does. */
    boolean logsOut(RoutingContext routing) {
        boolean cleared = false;
        if (routing.response().headers().contains("set-cookie")) {
            for (String header : routing.response().headers().getAll("set-cookie")) {
                if (header.startsWith(cookie + "=")) {
                    HttpCookie set = HttpCookie.parse(header).get(0);
                    cleared = set.getValue().isEmpty() || set.hasExpired();
                }
            }
        }
        return cleared;
    }

    private static String setting(String name, String usual) {
        return ConfigProvider.getConfig()
                .getOptionalValue("quarkus.http.auth.form." + name, String.class)
                .orElse(usual);
    }
}
