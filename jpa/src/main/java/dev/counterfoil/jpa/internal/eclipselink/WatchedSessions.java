package dev.counterfoil.jpa.internal.eclipselink;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.persistence.sessions.Session;
import org.eclipse.persistence.sessions.factories.SessionManager;
import org.jspecify.annotations.Nullable;

/**
 * A view of a {@link SessionManager}'s map that reports each session put into it.
 *
 * <p>In a server, each application that has Counterfoil puts its own view around the last. A view shows its link to the
 * next as a {@link Supplier}, which all their class loaders share, so that any of them can leave the chain.
 */
final class WatchedSessions extends AbstractMap<String, Session>
        implements ConcurrentMap<String, Session>, Supplier<AtomicReference<ConcurrentMap<String, Session>>> {

    private final AtomicReference<ConcurrentMap<String, Session>> next =
            new AtomicReference<>(new ConcurrentHashMap<>());
    private final Consumer<Session> listener;

    WatchedSessions(Consumer<Session> listener) {
        this.listener = listener;
    }

    void insertInto(SessionManager manager) {
        synchronized (manager) {
            next.set(manager.getSessions());
            manager.setSessions(this);
        }
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Only another of these views is a Supplier.
    void removeFrom(SessionManager manager) {
        synchronized (manager) {
            Object outer = manager.getSessions();
            if (outer == this) {
                manager.setSessions(next());
            }
            while (outer != this && outer instanceof Supplier<?> view) {
                AtomicReference<Object> link = (AtomicReference<Object>) view.get();
                outer = link.get();
                link.compareAndSet(this, next());
            }
        }
    }

    @Override
    public AtomicReference<ConcurrentMap<String, Session>> get() {
        return next;
    }

    @Override
    public @Nullable Session put(String name, Session session) {
        listener.accept(session);
        return next().put(name, session);
    }

    @Override
    public @Nullable Session putIfAbsent(String name, Session session) {
        listener.accept(session);
        return next().putIfAbsent(name, session);
    }

    @Override
    public @Nullable Session get(Object name) {
        return next().get(name);
    }

    @Override
    public @Nullable Session remove(Object name) {
        return next().remove(name);
    }

    @Override
    public boolean remove(Object name, Object session) {
        return next().remove(name, session);
    }

    @Override
    public boolean replace(String name, Session expected, Session session) {
        return next().replace(name, expected, session);
    }

    @Override
    public @Nullable Session replace(String name, Session session) {
        return next().replace(name, session);
    }

    @Override
    public Set<Map.Entry<String, Session>> entrySet() {
        return next().entrySet();
    }

    private ConcurrentMap<String, Session> next() {
        return requireNonNull(next.get());
    }
}
