package dev.counterfoil.quarkus.internal.rest;

import dev.counterfoil.adapters.internal.jaxrs.JaxrsMessages;
import dev.counterfoil.internal.adapter.ExchangeScope;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import dev.counterfoil.quarkus.internal.http.VertxExchange;
import io.quarkus.resteasy.reactive.server.runtime.QuarkusResteasyReactiveRequestContext;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jboss.resteasy.reactive.server.core.Deployment;
import org.jboss.resteasy.reactive.server.handlers.InvocationHandler;
import org.jboss.resteasy.reactive.server.handlers.RequestDeserializeHandler;
import org.jboss.resteasy.reactive.server.handlers.ResponseWriterHandler;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;
import org.jboss.resteasy.reactive.server.spi.ServerHttpResponse;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;
import org.jboss.resteasy.reactive.spi.ThreadSetupAction;
import org.jspecify.annotations.Nullable;

/** Follows a request through the handlers of Quarkus REST: its match, its admission, its entity and its exception. */
final class AuditedRequest extends QuarkusResteasyReactiveRequestContext {
    /** Which handlers call the resource method. Kotlin's is known by its name, since its jar may be absent. */
    private static final ClassValue<Boolean> INVOKES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> handler) {
            return InvocationHandler.class.isAssignableFrom(handler)
                    || handler.getName().endsWith("CoroutineInvocationHandler");
        }
    };

    private final VertxExchange followed;
    private final IncomingExchange exchange;
    /** The path templates as far as sub-resource locators have taken the request. */
    private List<String> located = List.of();

    private boolean admitted;
    /** One thread's run hands over to the next before it returns, so each clears only itself. */
    private final AtomicReference<@Nullable Thread> runner = new AtomicReference<>();

    private volatile @Nullable Thread aborter;

    AuditedRequest(
            Deployment deployment,
            RoutingContext routing,
            ThreadSetupAction setup,
            ServerRestHandler[] handlers,
            ServerRestHandler[] abortHandlers,
            @Nullable ClassLoader devModeLoader,
            @Nullable CurrentIdentityAssociation identities,
            VertxExchange followed) {
        super(deployment, routing, setup, handlers, abortHandlers, devModeLoader, identities);
        this.followed = followed;
        this.exchange = followed.exchange();
    }

    /** Runs once for each thread that the request passes through. */
    @Override
    public void run() {
        ExchangeScope scope = exchange.enter();
        Thread thread = Thread.currentThread();
        runner.set(thread);
        try {
            super.run();
        } finally {
            runner.compareAndSet(thread, null);
            if (thread.equals(aborter)) {
                followed.endIfAborted();
            }
            scope.close();
        }
    }

    @Override
    public void restart(RuntimeResource target, boolean fromLocator) {
        super.restart(target, fromLocator);
        // Methods that differ only in their media types share a stand-in, which chooses one and restarts again.
        if (target.getLazyMethod() != null) {
            exchange.guard("reading a resource method", () -> match(target));
        }
    }

    @Override
    protected void invokeHandler(int index) throws Exception {
        ServerRestHandler handler = handlers[index];
        if (!admitted && invokesResourceMethod(handler)) {
            admitted = true;
            if (!admit(index)) {
                return;
            }
        } else if (handler instanceof ResponseWriterHandler) {
            identify();
            exchange.onResponseEntity(getResponseEntity(), getGenericReturnType());
        }
        super.invokeHandler(index);
        if (handler instanceof RequestDeserializeHandler) {
            exchange.onRequestEntity(getRequestEntity());
        }
    }

    @Override
    public ServerHttpResponse write(byte[] data, Consumer<Throwable> onWritten) {
        exchange.onStreaming();
        return super.write(data, onWritten);
    }

    @Override
    public CompletionStage<Void> write(byte[] data) {
        exchange.onStreaming();
        return super.write(data);
    }

    @Override
    protected void handleUnrecoverableError(Throwable thrown) {
        exchange.onFailure(thrown);
        abort();
        super.handleUnrecoverableError(thrown);
    }

    @Override
    public void reset() {
        abort();
        super.reset();
    }

    @Override
    public void closeConnection() {
        abort();
        super.closeConnection();
    }

    @Override
    public void handleException(Throwable thrown, boolean keepTarget) {
        exchange.onFailure(unwrapException(thrown));
        super.handleException(thrown, keepTarget);
    }

    /** Not an exception mapper: one for every exception would stop Quarkus passing unmatched paths to other routes. */
    @Override
    public void handleUnmappedException(Throwable thrown) {
        if (followed.trail().answersWithProblems() && !headWritten()) {
            setResult(JaxrsMessages.toResponse(Problem.unexpected(thrown, exchange)));
        } else {
            super.handleUnmappedException(thrown);
        }
    }

    /** Within a handler the end waits for the handler's own, since a writer cuts the connection before it throws. */
    private void abort() {
        followed.onAborting();
        if (Thread.currentThread().equals(runner.get())) {
            aborter = Thread.currentThread();
        } else {
            followed.endIfAborted();
        }
    }

    private void match(RuntimeResource target) {
        List<String> templates =
                new ArrayList<>(located.isEmpty() ? List.of(getDeployment().getPrefix()) : located);
        templates.add(target.getClassPath() == null ? "" : target.getClassPath().template);
        templates.add(target.getPath().template);
        Method method = target.getLazyMethod().getMethod();
        exchange.onHttpMethod(getMethod());
        if (target.getHttpMethod() == null) {
            exchange.onLocator(target.getResourceClass(), method);
            located = templates;
        } else {
            exchange.onMatch(target.getResourceClass(), method, templates);
        }
    }

    private boolean invokesResourceMethod(ServerRestHandler handler) {
        return INVOKES.get(handler.getClass()) && getTarget().getHttpMethod() != null;
    }

    /** Tells whether the method may run now. On an event loop, it suspends the request until the disk has answered. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stage never fails: a refusal is its value.
    private boolean admit(int index) {
        requireCDIRequestScope();
        identify();
        CompletableFuture<@Nullable Problem> admission = exchange.admit(this::getContextExecutor);
        if (!admission.isDone()) {
            suspend();
            setPosition(index);
            admission.thenAccept(refusal -> {
                if (refusal == null) {
                    resume();
                } else {
                    resume(new WebApplicationException(JaxrsMessages.toResponse(refusal)), true);
                }
            });
            return false;
        }
        Problem refusal = admission.join();
        if (refusal != null) {
            throw new WebApplicationException(JaxrsMessages.toResponse(refusal));
        }
        return true;
    }

    private void identify() {
        followed.presumeUser();
        exchange.identify(() -> getSecurityContext().getUserPrincipal());
    }
}
