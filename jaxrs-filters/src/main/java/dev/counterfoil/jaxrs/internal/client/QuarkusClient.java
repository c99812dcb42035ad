package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.capture.BodyCopy;
import dev.counterfoil.internal.capture.ClientExchange;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.core.FeatureContext;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.client.impl.ClientRequestContextImpl;
import org.jboss.resteasy.reactive.client.impl.PreservesThreadClientResponseFilter;

/**
 * The filters for Quarkus's client. A plain response filter would be moved to a worker, and any writer interceptor
 * makes it buffer a streamed upload, so the outgoing body is copied by the extension.
 */
@ConstrainedTo(RuntimeType.CLIENT)
record QuarkusClient(Outgoing outgoing) implements ClientRequestFilter, PreservesThreadClientResponseFilter {
    private static final String TEED = Outgoing.EXCHANGE + ".teed";

    static void register(FeatureContext context, Outgoing outgoing) {
        context.register(new QuarkusClient(outgoing), Clients.NEAREST_THE_WIRE);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing depends on the stage that only observes.
    public void filter(ClientRequestContext request) {
        ClientExchange exchange = outgoing.begin(request);
        if (exchange != null && request instanceof ClientRequestContextImpl quarkus) {
            if (request.hasEntity()) {
                exchange.requestBody().bypass();
            }
            exchange.endsThrough(quarkus.getRestClientRequestContext());
            quarkus.getRestClientRequestContext().getResult().whenComplete((response, failure) -> {
                if (failure != null && !(failure instanceof WebApplicationException)) {
                    exchange.failed(failure);
                    exchange.end();
                } else if (request.getProperty(TEED) == null) {
                    exchange.end();
                }
            });
        }
    }

    @Override
    public void filter(ClientRequestContext request, ClientResponseContext response) {
        // After a failed connection Quarkus runs the filters with status 0.
        if (request.getProperty(Outgoing.EXCHANGE) instanceof ClientExchange exchange && response.getStatus() > 0) {
            try {
                copy(exchange, request, response);
            } catch (IOException | RuntimeException e) {
                exchange.recorder().contained("reading a reply", e);
            }
        }
    }

    private static void copy(ClientExchange exchange, ClientRequestContext request, ClientResponseContext response)
            throws IOException {
        BodyCopy body = Outgoing.replied(exchange, response);
        InputStream stream = response.getEntityStream();
        if (stream == null) {
            body.bypass(); // It goes to a Multi, a file or the multipart decoder.
        } else if (stream.markSupported()) {
            // It is in memory, and Quarkus rewinds it to read it again, so it is looked at and not wrapped.
            int size = stream.available();
            stream.mark(size);
            byte[] head = stream.readNBytes(Math.min(size, body.room()));
            stream.reset();
            body.add(head, 0, head.length);
            body.skip((long) size - head.length);
            body.finish();
        } else {
            request.setProperty(TEED, true);
            Outgoing.tee(exchange, body, response);
        }
    }
}
