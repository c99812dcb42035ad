package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.adapters.internal.Reflect;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Reads what an implementation of Jakarta Security keeps in the request and the session. Its API may be absent. */
final class JakartaSecurity {
    private static final String PARAMETERS =
            "jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters";

    /** Where Soteria, the implementation in Payara and WildFly, keeps a login until the browser follows its redirect. */
    private static final String SAVED_LOGIN = "org.glassfish.soteria.authentication";

    private JakartaSecurity() {}

    /** Returns the credential that {@code SecurityContext.authenticate} is passing to the container, or null. */
    static @Nullable LoginAttempt attemptIn(HttpServletRequest request) throws ReflectiveOperationException {
        for (String name : Collections.list(request.getAttributeNames())) {
            Object value = request.getAttribute(name);
            Object credential = value != null && value.getClass().getName().equals(PARAMETERS)
                    ? Reflect.call(value, "getCredential")
                    : null;
            if (credential != null) {
                return attemptWith(credential);
            }
        }
        return null;
    }

    /** Returns the user of a login that takes effect only with the next request, or null. */
    static @Nullable Principal pendingUser(HttpServletRequest request) throws ReflectiveOperationException {
        HttpSession session = request.getSession(false);
        Object saved = session == null ? null : session.getAttribute(SAVED_LOGIN);
        return saved == null ? null : (Principal) Reflect.call(saved, "getPrincipal");
    }

    private static LoginAttempt attemptWith(Object credential) throws ReflectiveOperationException {
        try {
            return new LoginAttempt((String) Reflect.call(credential, "getCaller"), (String)
                    Reflect.call(credential, "getPasswordAsString"));
        } catch (NoSuchMethodException notAPassword) {
            return new LoginAttempt(null, null);
        }
    }
}
