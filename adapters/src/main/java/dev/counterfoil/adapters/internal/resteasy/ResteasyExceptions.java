package dev.counterfoil.adapters.internal.resteasy;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.adapters.internal.jaxrs.EntityObserver;
import dev.counterfoil.adapters.internal.jaxrs.ProblemMapper;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.lang.reflect.Field;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Reports the exceptions that RESTEasy maps, of which no filter hears. RESTEasy begins to handle each by looking for a
 * mapper of exactly its class, and goes on as if there were none when that returns null. So that one look-up is given a
 * mapper which takes note, and then defers to the application's own.
 */
@PreMatching
final class ResteasyExceptions implements ContainerRequestFilter {
    private final Object providers;
    private final Trail trail;
    private volatile boolean installed;

    private ResteasyExceptions(Object providers, Trail trail) {
        this.providers = providers;
        this.trail = trail;
    }

    static void register(Object featureContext, Trail trail) {
        if (!trail.isOn()) {
            return;
        }
        FeatureContext context = (FeatureContext) featureContext;
        ResteasyExceptions exceptions = new ResteasyExceptions(context.getConfiguration(), trail);
        context.register(exceptions, 1);
        context.register(
                new EntityObserver(
                        entity -> trail.join(entity.getProperty(IncomingExchange.ATTRIBUTE)),
                        ResteasyExceptions::unwrap),
                1);
        if (trail.answersWithProblems()) {
            context.register(new ProblemMapper(exceptions::current), Integer.MAX_VALUE);
        }
    }

    /** Waits for the first request, since the application's mappers are registered after its features. */
    @Override
    public void filter(ContainerRequestContext request) {
        IncomingExchange exchange = installed ? null : trail.join(request.getProperty(IncomingExchange.ATTRIBUTE));
        if (exchange != null) {
            exchange.guard(
                    "following RESTEasy's exception mappers, so records will lack mapped exceptions", this::install);
        }
    }

    private synchronized void install() throws ReflectiveOperationException {
        if (installed) {
            return;
        }
        try {
            Object factory = providers.getClass().getSimpleName().startsWith("ThreadLocal")
                    ? Reflect.get(providers, "getDelegate")
                    : providers;
            Object helper = Reflect.field(factory.getClass(), "serverHelper").get(factory);
            Field table = Reflect.field(helper.getClass(), "exceptionMappers");
            Map<?, ?> mappers = table.get(helper) instanceof Map<?, ?> known ? known : Map.of();
            Object observer = Reflect.classBeside(helper, "org.jboss.resteasy.core.providerfactory.SortedKey")
                    .getConstructor(Class.class, Object.class, Class.class)
                    .newInstance(ExceptionMapper.class, new Observer(mappers), Observer.class);
            table.set(helper, new MapperTable(mappers, observer));
        } finally {
            installed = true;
        }
    }

    /** Asks RESTEasy, since the thread that resumes a request may be working for another. */
    private @Nullable IncomingExchange current() {
        try {
            Object request = Reflect.call(
                    providers, "getContextData", Reflect.classBeside(providers, "org.jboss.resteasy.spi.HttpRequest"));
            return request == null
                    ? null
                    : trail.join(Reflect.call(request, "getAttribute", IncomingExchange.ATTRIBUTE));
        } catch (ReflectiveOperationException | RuntimeException requestIsOver) {
            return null;
        }
    }

    private static Throwable unwrap(Throwable thrown) {
        boolean wrapper = thrown instanceof CompletionException
                || thrown.getClass()
                        .getName()
                        .matches("org\\.jboss\\.resteasy\\.spi\\.(Application|Reader|Writer|Unhandled)Exception");
        Throwable cause = wrapper ? thrown.getCause() : null;
        return cause == null ? thrown : unwrap(cause);
    }

    private final class Observer implements ExceptionMapper<Throwable> {
        private final Map<?, ?> mappers;

        Observer(Map<?, ?> mappers) {
            this.mappers = mappers;
        }

        @Override
        @SuppressWarnings("unchecked") // The mapper is registered for this exception's class.
        public @Nullable Response toResponse(Throwable thrown) {
            IncomingExchange exchange = current();
            if (exchange != null) {
                exchange.onFailure(unwrap(thrown));
            }
            Object entry = mappers.get(thrown.getClass());
            try {
                return entry == null
                        ? null
                        : ((ExceptionMapper<Throwable>) Reflect.get(entry, "getObj")).toResponse(thrown);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("RESTEasy's table of exception mappers has changed", e);
            }
        }
    }

    /** RESTEasy's table of mappers, but for the first look-up for each exception. */
    private static final class MapperTable extends AbstractMap<Object, Object> {
        private final Map<Object, Object> mappers;
        private final Object observer;

        MapperTable(Map<?, ?> mappers, Object observer) {
            this.mappers = Collections.unmodifiableMap(mappers);
            this.observer = observer;
        }

        @Override
        public @Nullable Object get(Object type) {
            boolean first = StackWalker.getInstance()
                    .walk(frames -> frames.limit(4)
                            .anyMatch(frame -> frame.getMethodName().equals("executeExactExceptionMapper")));
            return first ? observer : mappers.get(type);
        }

        @Override
        public Set<Entry<Object, Object>> entrySet() {
            return mappers.entrySet();
        }
    }
}
