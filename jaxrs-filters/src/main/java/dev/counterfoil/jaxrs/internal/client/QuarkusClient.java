package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.adapter.OutgoingExchange;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.client.ClientResponseFilter;
import jakarta.ws.rs.core.FeatureContext;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.jboss.resteasy.reactive.client.impl.ClientRequestContextImpl;
import org.jboss.resteasy.reactive.client.impl.PreservesThreadClientResponseFilter;
import org.jboss.resteasy.reactive.client.impl.RestClientRequestContext;

/**
 * The filters for Quarkus's client. A plain response filter would be moved to a worker, and any writer interceptor
 * makes it buffer a streamed upload, so the outgoing body is copied by the extension.
 */
@ConstrainedTo(RuntimeType.CLIENT)
class QuarkusClient implements ClientRequestFilter, ClientResponseFilter {
    private static final String WRAPPED = QuarkusClient.class.getName();

    private final Trail trail;

    /** The same filters with the mark that keeps them on their thread, which Quarkus 3.20 does not have. */
    @ConstrainedTo(RuntimeType.CLIENT)
    private static final class OnSameThread extends QuarkusClient implements PreservesThreadClientResponseFilter {
        private OnSameThread(Trail trail) {
            super(trail);
        }

        /** Returns the supertype, so that verifying the caller does not load this class. */
        static QuarkusClient of(Trail trail) {
            return new OnSameThread(trail);
        }
    }

    private QuarkusClient(Trail trail) {
        this.trail = trail;
    }

    static void register(FeatureContext context, Trail trail) {
        boolean marked = Libraries.has("org.jboss.resteasy.reactive.client.impl.PreservesThreadClientResponseFilter");
        context.register(marked ? OnSameThread.of(trail) : new QuarkusClient(trail), Clients.NEAREST_THE_WIRE);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing depends on the stage that only observes.
    public void filter(ClientRequestContext request) {
        Attempt attempt = Attempt.begin(trail, request);
        if (attempt != null && request instanceof ClientRequestContextImpl quarkus) {
            OutgoingExchange exchange = attempt.exchange();
            if (request.hasEntity()) {
                exchange.requestBody().bypass();
            }
            exchange.endsThrough(quarkus.getRestClientRequestContext());
            quarkus.getRestClientRequestContext().getResult().whenComplete((response, failure) -> {
                if (failure != null && !(failure instanceof WebApplicationException)) {
                    attempt.fail(request, failure);
                } else if (request.getProperty(WRAPPED) != attempt) {
                    exchange.onResponseBuffered();
                }
            });
        }
    }

    @Override
    public void filter(ClientRequestContext request, ClientResponseContext response) {
        Attempt attempt = Attempt.latest(request::getProperty);
        // After a failed connection Quarkus runs the filters with status 0.
        if (attempt != null && attempt.awaitsResponse() && response.getStatus() > 0) {
            attempt.exchange().guard("reading a reply", () -> tap(attempt, request, response));
        }
    }

    private static void tap(Attempt attempt, ClientRequestContext request, ClientResponseContext response)
            throws IOException, ReflectiveOperationException {
        if (request instanceof ClientRequestContextImpl quarkus) {
            noteRedirect(attempt.exchange(), quarkus.getRestClientRequestContext());
        }
        BodyTap body = attempt.onResponse(request, response);
        InputStream stream = response.getEntityStream();
        if (stream == null) {
            body.bypass(); // It goes to a Multi, a file or the multipart decoder.
        } else if (stream.markSupported()) {
            // It is in memory, and Quarkus rewinds it to read it again, so it is looked at and not wrapped.
            int size = stream.available();
            stream.mark(size);
            byte[] first = stream.readNBytes(Math.min(size, body.room()));
            stream.reset();
            body.add(size, count -> first);
            body.finish();
        } else {
            request.setProperty(WRAPPED, attempt);
            response.setEntityStream(attempt.exchange().wrapResponse(stream, body));
        }
    }

    /** Vert.x follows a redirect with a new request, which is then the one that has the response. */
    private static void noteRedirect(OutgoingExchange exchange, RestClientRequestContext context)
            throws ReflectiveOperationException {
        Object response = Reflect.call(context, "getVertxClientResponse");
        Object last = response == null ? null : Reflect.get(response, "request");
        if (last != null && last != Reflect.call(context, "getHttpClientRequest")) {
            exchange.onAnswerFrom(URI.create((String) Reflect.get(last, "absoluteURI")));
        }
    }
}
