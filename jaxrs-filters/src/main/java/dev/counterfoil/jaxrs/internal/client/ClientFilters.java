package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.capture.BodyCopy;
import dev.counterfoil.internal.capture.ClientExchange;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.client.ClientResponseFilter;

/** The portable client filters. */
@ConstrainedTo(RuntimeType.CLIENT)
record ClientFilters(Outgoing outgoing) implements ClientRequestFilter, ClientResponseFilter {

    @Override
    public void filter(ClientRequestContext request) {
        ClientExchange exchange = outgoing.begin(request);
        if (exchange != null) {
            // JAX-RS has no hook for a failed connection. Without an adapter, that shows when the request is collected.
            exchange.endsThrough(request);
        }
    }

    @Override
    public void filter(ClientRequestContext request, ClientResponseContext response) {
        if (request.getProperty(Outgoing.EXCHANGE) instanceof ClientExchange exchange) {
            try {
                BodyCopy body = Outgoing.replied(exchange, response);
                if (response.getEntityStream() == null) {
                    body.finish();
                    exchange.end();
                } else {
                    Outgoing.tee(exchange, body, response);
                }
            } catch (RuntimeException e) {
                exchange.recorder().contained("reading a reply", e);
                exchange.end();
            }
        }
    }
}
