package dev.counterfoil.jaxrs.internal.jersey;

import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.capture.Scope;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.jaxrs.internal.Endpoints;
import dev.counterfoil.jaxrs.internal.Handover;
import dev.counterfoil.jaxrs.internal.HttpMessages;
import dev.counterfoil.jaxrs.internal.Problems;
import dev.counterfoil.jaxrs.internal.Trail;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.glassfish.jersey.InjectionManagerProvider;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.monitoring.ApplicationEvent;
import org.glassfish.jersey.server.monitoring.ApplicationEventListener;
import org.glassfish.jersey.server.monitoring.RequestEvent;
import org.glassfish.jersey.server.monitoring.RequestEventListener;
import org.jspecify.annotations.Nullable;

/** Begins an exchange for each request that Jersey receives, before any filter can change or refuse it. */
public final class JerseyServer implements ApplicationEventListener {
    private final Trail trail;
    private final Recorder recorder;
    private final Routes routes;
    private final NativeRequests natives;

    private JerseyServer(Trail trail, Recorder recorder, NativeRequests natives) {
        this.trail = trail;
        this.recorder = recorder;
        this.routes = new Routes(new Endpoints(recorder, OperationKind.HTTP));
        this.natives = natives;
    }

    public static void register(FeatureContext context, Trail trail) {
        Optional<Recorder> recorder = trail.recorder();
        if (recorder.isEmpty()) {
            trail.release();
            return;
        }
        NativeRequests natives = new NativeRequests(InjectionManagerProvider.getInjectionManager(context));
        context.register(new JerseyServer(trail, recorder.get(), natives));
        context.register(new Entities(), 1);
        if (recorder.get().answersWithProblemDetails()) {
            context.register(new UnmappedExceptions(), Integer.MAX_VALUE);
        }
    }

    @Override
    public void onEvent(ApplicationEvent event) {
        if (event.getType() == ApplicationEvent.Type.INITIALIZATION_APP_FINISHED) {
            routes.publish(event.getResourceModel().getRootResources(), "");
        } else if (event.getType() == ApplicationEvent.Type.DESTROY_FINISHED) {
            trail.release();
        }
    }

    @Override
    public @Nullable RequestEventListener onRequest(RequestEvent event) {
        try {
            ContainerRequest request = event.getContainerRequest();
            URI uri = request.getRequestUri();
            if (recorder.excludes(uri.getRawPath())) {
                return null;
            }
            if (request.getProperty(Handover.ATTRIBUTE) instanceof Handover handover && handover.isFor(recorder)) {
                // A second dispatch, such as to an error page, is part of the same exchange.
                return handover.claim()
                        ? new JerseyExchange(handover.exchange(), request, routes, null, handover)
                        : null;
            }
            ServerExchange exchange =
                    recorder.serve(HttpMessages.requestLine(request.getMethod(), uri, request.getRequestHeaders()));
            return new JerseyExchange(exchange, request, routes, natives, null);
        } catch (RuntimeException e) {
            recorder.lost("beginning an exchange", e);
            return null;
        }
    }

    /** Sees what no event tells about entities. */
    private static final class Entities implements ReaderInterceptor, WriterInterceptor {
        /** A parser may stop at the last brace and never meet the end of the stream. */
        @Override
        public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
            Object entity = context.proceed();
            if (Scope.current() instanceof ServerExchange exchange && !(entity instanceof AutoCloseable)) {
                exchange.requestBody().finish();
            }
            return entity;
        }

        /** Once a reply is committed, Jersey only logs a failure to write it. */
        @Override
        public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
            try {
                context.proceed();
            } catch (IOException | RuntimeException e) {
                if (Scope.current() instanceof ServerExchange exchange) {
                    exchange.failed(JerseyExchange.unwrap(e));
                }
                throw e;
            }
        }
    }

    private static final class UnmappedExceptions implements ExceptionMapper<Throwable> {
        @Override
        public Response toResponse(Throwable thrown) {
            return thrown instanceof WebApplicationException meant
                    ? meant.getResponse()
                    : Problems.unexpected(thrown, Scope.current());
        }
    }
}
