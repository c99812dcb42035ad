package dev.counterfoil.quarkus.internal;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.internal.capture.Scope;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.internal.capture.StartGate;
import dev.counterfoil.jaxrs.internal.Problems;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.resteasy.reactive.server.core.Deployment;
import org.jboss.resteasy.reactive.server.handlers.InvocationHandler;
import org.jboss.resteasy.reactive.server.handlers.RequestDeserializeHandler;
import org.jboss.resteasy.reactive.server.handlers.ResponseWriterHandler;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;
import org.jboss.resteasy.reactive.spi.ThreadSetupAction;
import org.jspecify.annotations.Nullable;

/** Follows a request through the handlers of Quarkus REST: its match, its admission, its entity and its exception. */
final class AuditedRequest extends CopyingRequest {
    private final ServerExchange exchange;
    /** The route as far as sub-resource locators have taken it. */
    private @Nullable String located;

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
            VertxExchange followed) {
        super(deployment, routing, setup, handlers, abortHandlers, followed);
        this.exchange = followed.exchange;
    }

    /** Runs once for each thread that the request passes through. */
    @Override
    public void run() {
        Scope scope = Scope.enter(exchange);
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
        try {
            match(target);
        } catch (RuntimeException e) {
            exchange.recorder().contained("reading a resource method", e);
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
            exchange.replyingWith(getResponseEntity(), getGenericReturnType());
        }
        super.invokeHandler(index);
        if (handler instanceof RequestDeserializeHandler && !(getRequestEntity() instanceof AutoCloseable)) {
            exchange.requestBody().finish(); // A parser may stop at the last brace, and never meet the end.
        }
    }

    @Override
    protected void handleUnrecoverableError(Throwable thrown) {
        exchange.failed(thrown);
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
        exchange.failed(unwrapException(thrown));
        followed.discardUnsent();
        super.handleException(thrown, keepTarget);
    }

    /** Not an exception mapper: one for every exception would stop Quarkus passing unmatched paths to other routes. */
    @Override
    public void handleUnmappedException(Throwable thrown) {
        if (exchange.recorder().answersWithProblemDetails() && !headWritten()) {
            setResult(Problems.unexpected(thrown, exchange));
        } else {
            super.handleUnmappedException(thrown);
        }
    }

    /** Within a handler the end waits for the handler's own, since a writer cuts the connection before it throws. */
    private void abort() {
        followed.aborting();
        if (Thread.currentThread().equals(runner.get())) {
            aborter = Thread.currentThread();
        } else {
            followed.endIfAborted();
        }
    }

    private void match(RuntimeResource target) {
        String prefix = located == null ? getDeployment().getPrefix() : located;
        if (target.getHttpMethod() == null) {
            exchange.passed(followed.application.resource(target, prefix).endpoint());
            located = Application.route(prefix, target);
            return;
        }
        Application.Resource resource =
                followed.application.resource(target, getDeployment().getPrefix());
        exchange.matched(resource.endpoint(), located == null ? resource.route() : Application.route(prefix, target));
    }

    private boolean invokesResourceMethod(ServerRestHandler handler) {
        return (handler instanceof InvocationHandler
                        || handler.getClass().getName().endsWith("CoroutineInvocationHandler"))
                && getTarget().getHttpMethod() != null;
    }

    /** Tells whether the method may run now. On an event loop, it suspends the request until the disk has answered. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stage never fails: a refusal is its value.
    private boolean admit(int index) {
        requireCDIRequestScope();
        identify();
        StartGate gate = exchange.admit();
        if (gate.wouldBlockEventLoop()) {
            suspend();
            setPosition(index);
            gate.later(getContextExecutor()).thenAccept(refusal -> {
                if (refusal == null) {
                    resume();
                } else {
                    resume(refuse(refusal), true);
                }
            });
            return false;
        }
        try {
            gate.await();
            return true;
        } catch (AuditUnavailableException refusal) {
            throw refuse(refusal);
        }
    }

    private WebApplicationException refuse(AuditUnavailableException refusal) {
        exchange.failed(refusal);
        return new WebApplicationException(refusal, Problems.unavailable(exchange));
    }

    private void identify() {
        exchange.identify(() -> getSecurityContext().getUserPrincipal());
    }
}
