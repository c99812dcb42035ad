package dev.counterfoil.adapters.internal.servlet;

import jakarta.servlet.http.HttpSessionEvent;
import jakarta.servlet.http.HttpSessionListener;

/** Tells a request that the application has invalidated a session, which is how many log a user out. */
final class SessionListener implements HttpSessionListener {
    @Override
    public void sessionDestroyed(HttpSessionEvent event) {
        ServletExchange followed = TapFilter.running();
        if (followed != null) {
            followed.exchange.guard("following a logout", () -> followed.logins.onSessionEnd(event.getSession()));
        }
    }
}
