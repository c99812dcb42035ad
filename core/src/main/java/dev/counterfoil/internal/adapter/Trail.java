package dev.counterfoil.internal.adapter;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.ClientExchange;
import dev.counterfoil.internal.capture.http.HttpRecorder;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RequestHead;
import java.net.URI;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An adapter's way to the running Counterfoil, which is looked for only when first needed. Exchanges begin here.
 *
 * <p>Looking for it may start it, and so throws if a setting is bad. Nothing throws after that.
 */
public final class Trail {
    /**
     * An engine that was found.
     *
     * @param shared what stops it, unless a container, a framework or the application does
     */
    private record Found(Engine engine, @Nullable SharedEngine shared) {
        static Found of(SharedEngine shared) {
            return new Found(shared.engine(), shared);
        }

        @Nullable
        HttpRecorder http() {
            return engine.http().orElse(null);
        }

        /** A client may outlive the server whose trail it shared. */
        boolean isStale() {
            return shared != null && engine.isClosed() && !shared.isCurrent();
        }

        void admitRequest() {
            if (shared != null) {
                shared.admitRequest();
            }
        }
    }

    private final boolean given;
    private final List<List<String>> pendingRoutes = new ArrayList<>();
    private volatile @Nullable Found found;
    /** The shared engine that this server began with. It stays, so that a request to a stopping server starts no other. */
    private volatile @Nullable Found served;

    private boolean retained;

    private Trail(@Nullable Engine engine) {
        this.given = engine != null;
        this.found = engine == null ? null : new Found(engine, null);
    }

    /** Returns the application's trail: its framework's or CDI container's, or else one that all adapters share. */
    public static Trail ofApplication() {
        return new Trail(null);
    }

    /** Returns the trail of a Counterfoil that the application has built, and will close. */
    public static Trail of(Counterfoil counterfoil) {
        if (counterfoil instanceof Engine running) {
            return new Trail(running);
        }
        throw new IllegalArgumentException("Not a Counterfoil from Counterfoil.builder() or from the container");
    }

    /** Starts Counterfoil from a framework's settings and beans. It is the application's until the caller closes it. */
    public static Counterfoil start(Host host) {
        return Engines.start(host);
    }

    /** Tells whether clients are audited without being registered. Asking does not start Counterfoil. */
    public static boolean auditsAllClients() {
        return Engines.auditsAllClients();
    }

    /** Returns what the thread works for, to name as the caller of a request that another thread will send. */
    public static @Nullable Object caller() {
        return Scope.current();
    }

    /** Writes a warning to Counterfoil's own log. */
    public static void warn(String message) {
        Diagnostics.warn(message);
    }

    /** Tells a server whether auditing is on, and starts Counterfoil if nothing has yet. It runs until {@link #release}. */
    public synchronized boolean isOn() {
        Found running = running();
        if (running.shared() != null && !retained) {
            retained = true;
            served = Found.of(SharedEngine.retain());
        }
        return running.http() != null;
    }

    /** Tells whether {@code counterfoil.http.problem-details} asks for a {@link Problem} for an unmapped exception. */
    public boolean answersWithProblems() {
        HttpRecorder http = http();
        return http != null && http.settings().problemDetails();
    }

    /** Notes the templates of a route, so that a secret in its path stays hidden if a request never gets that far. */
    public synchronized void addRoute(List<String> templates) {
        Found known = found;
        if (known == null) {
            pendingRoutes.add(templates);
        } else {
            known.engine().http().ifPresent(http -> http.routes().add(templates));
        }
    }

    /** Begins an incoming exchange, which the caller then owns. Returns null if it is excluded or auditing is off. */
    public @Nullable IncomingExchange begin(
            String method, String rawPath, @Nullable String rawQuery, HeaderSource headers) {
        Found serving = served;
        if (serving == null) {
            serving = running();
        }
        serving.admitRequest();
        HttpRecorder http = serving.http();
        try {
            return http == null || http.excludes(rawPath)
                    ? null
                    : new IncomingExchange(http.serve(new RequestHead(method, rawPath, rawQuery, copy(headers), null)));
        } catch (Throwable e) {
            requireNonNull(http).recorder().lost("beginning an exchange", e);
            return null;
        }
    }

    /** Returns the exchange in the value of {@link IncomingExchange#ATTRIBUTE}, unless it is another trail's. */
    public @Nullable IncomingExchange join(@Nullable Object attribute) {
        return attribute instanceof IncomingExchange incoming && (!given || incoming.exchange.http() == http())
                ? incoming
                : null;
    }

    /**
     * Begins an outgoing exchange. Returns null if auditing is off, or Counterfoil itself is sending.
     *
     * @param caller what {@link #caller} gave on the thread that made the request, if that is another
     */
    public @Nullable OutgoingExchange send(String method, URI uri, HeaderSource headers, @Nullable Object caller) {
        // First, since a sink may send while Counterfoil starts, and looking for it would start it again.
        HttpRecorder http =
                Scope.isMuted() ? null : httpWithin(caller instanceof Operation known ? known : Scope.current());
        if (http == null) {
            return null;
        }
        try {
            RequestHead head = RequestHead.to(method, uri, copy(headers));
            ClientExchange exchange = http.send(
                    head,
                    caller instanceof Operation known ? known : http.recorder().current());
            return exchange == null ? null : new OutgoingExchange(exchange, head.path());
        } catch (Throwable e) {
            http.recorder().lost("beginning an outgoing request", e);
            return null;
        }
    }

    /**
     * Reports a failed access check, of whose exception the application may show nothing.
     *
     * @param incoming the exchange that it belongs to, if that is not the thread's
     * @param caller who was refused, or null for nobody
     * @param function the class and method that were guarded
     */
    public void onRefusal(
            @Nullable IncomingExchange incoming,
            Throwable refusal,
            @Nullable Principal caller,
            @Nullable String function) {
        HttpRecorder http = incoming == null ? httpWithin(Scope.current()) : incoming.exchange.http();
        if (http == null || Scope.isMuted()) {
            return;
        }
        Recorder recorder = http.recorder();
        try {
            Operation within =
                    incoming == null || incoming.exchange.hasEnded() ? recorder.current() : incoming.exchange;
            User user = caller == null ? null : recorder.resolveUser(() -> caller, new Headers());
            recorder.securityEvents().onRefusal(within, refusal, user, function);
        } catch (Throwable e) {
            recorder.lost("recording a refusal", e);
        }
    }

    /** Says that the server has stopped. A shared trail stops with the last server or, with only clients, with the JVM. */
    public synchronized void release() {
        if (retained) {
            retained = false;
            SharedEngine.release();
        }
    }

    static Headers copy(HeaderSource source) {
        Headers headers = new Headers();
        source.forEach(headers::add);
        return headers;
    }

    /** Work within a request goes to that request's trail, unless this one was given. */
    private @Nullable HttpRecorder httpWithin(@Nullable Operation operation) {
        return !given && operation != null && operation.context().request() instanceof ServerExchange request
                ? request.http()
                : http();
    }

    private @Nullable HttpRecorder http() {
        return running().http();
    }

    private Found running() {
        Found known = found;
        return known == null || known.isStale() ? find() : known;
    }

    private synchronized Found find() {
        Found known = found;
        if (known == null || known.isStale()) {
            known = Engines.managed()
                    .map(engine -> new Found(engine, null))
                    .orElseGet(() -> Found.of(SharedEngine.get()));
            found = known;
            pendingRoutes.forEach(this::addRoute);
            pendingRoutes.clear();
        }
        return known;
    }
}
