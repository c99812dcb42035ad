package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A request whose body is copied in whichever way the application reads it: as bytes, text, a form or parts. */
final class TappedRequest extends HttpServletRequestWrapper {
    private final HttpServletResponse response;
    private final ServletExchange followed;
    private final BodyTap body;
    private @Nullable ServletInputStream stream;
    private @Nullable BufferedReader reader;
    private volatile @Nullable ScopedAsyncContext async;
    private boolean formSeen;

    TappedRequest(HttpServletRequest request, HttpServletResponse response, ServletExchange followed) {
        super(request);
        this.response = response;
        this.followed = followed;
        this.body = followed.exchange.requestBody();
    }

    static boolean isIn(ServletRequest request) {
        return request instanceof TappedRequest
                || (request instanceof ServletRequestWrapper wrapper && wrapper.isWrapperFor(TappedRequest.class));
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        ServletInputStream source = super.getInputStream(); // Each time, since the container may refuse.
        if (stream == null) {
            stream = new TappedInputStream(source, followed.exchange);
        }
        return stream;
    }

    @Override
    public BufferedReader getReader() throws IOException {
        BufferedReader source = super.getReader();
        if (stream != null) { // Undertow reads through this wrapper's stream.
            return source;
        }
        if (reader == null) {
            reader = new BufferedReader(new TappedReader(source, body, getCharacterEncoding()));
        }
        return reader;
    }

    @Override
    public @Nullable String getParameter(String name) {
        return afterParsingForm(super.getParameter(name));
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return afterParsingForm(super.getParameterValues(name));
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return afterParsingForm(super.getParameterNames());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return afterParsingForm(super.getParameterMap());
    }

    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        return afterParsingParts(super.getParts());
    }

    @Override
    public @Nullable Part getPart(String name) throws IOException, ServletException {
        return afterParsingParts(super.getPart(name));
    }

    @Override
    public AsyncContext startAsync() {
        return follow(super.startAsync(), this, response);
    }

    @Override
    public AsyncContext startAsync(ServletRequest givenRequest, ServletResponse givenResponse) {
        return follow(super.startAsync(givenRequest, givenResponse), givenRequest, givenResponse);
    }

    @Override
    public AsyncContext getAsyncContext() {
        AsyncContext own = super.getAsyncContext();
        ScopedAsyncContext scoped = async;
        return scoped != null && scoped.wraps(own) ? scoped : own;
    }

    @Override
    public void login(String user, String password) throws ServletException {
        LoginAttempt attempt = new LoginAttempt(user, password);
        try {
            super.login(user, password);
        } catch (ServletException refused) {
            followLogin(() -> followed.logins.afterAttempt(attempt, null));
            throw refused;
        }
        followLogin(() -> followed.logins.afterAttempt(attempt, getUserPrincipal()));
    }

    /** Jakarta Security's {@code SecurityContext.authenticate} comes by here. */
    @Override
    public boolean authenticate(HttpServletResponse reply) throws IOException, ServletException {
        AtomicReference<@Nullable LoginAttempt> attempt = new AtomicReference<>();
        followLogin(() -> attempt.set(JakartaSecurity.attemptIn(this)));
        try {
            return super.authenticate(reply);
        } finally {
            followLogin(() -> followed.logins.afterAuthenticate(attempt.get(), reply));
        }
    }

    @Override
    public void logout() throws ServletException {
        super.logout();
        followLogin(followed.logins::onLogout);
    }

    private void followLogin(IncomingExchange.Step step) {
        followed.exchange.guard("following a login", step);
    }

    private AsyncContext follow(AsyncContext own, ServletRequest request, ServletResponse reply) {
        followed.onAsyncStart(own);
        ScopedAsyncContext scoped = new ScopedAsyncContext(own, request, reply, followed.exchange);
        async = scoped;
        return scoped;
    }

    private <T extends @Nullable Object> T afterParsingForm(T result) {
        if (!formSeen && body.count() == 0 && ParsedForms.isUrlEncoded(this)) {
            formSeen = true;
            followed.exchange.guard(
                    "copying a form", () -> ParsedForms.copyFields((HttpServletRequest) getRequest(), body));
        }
        return result;
    }

    private <T extends @Nullable Object> T afterParsingParts(T result) {
        if (!formSeen && body.count() == 0) {
            formSeen = true;
            followed.exchange.guard(
                    "copying a form", () -> ParsedForms.copyParts((HttpServletRequest) getRequest(), body));
        }
        return result;
    }
}
