package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.OutgoingExchange;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.client.ClientResponseFilter;
import java.io.InputStream;
import java.net.URI;

/** The portable client filters. */
@ConstrainedTo(RuntimeType.CLIENT)
record ClientFilters(Trail trail) implements ClientRequestFilter, ClientResponseFilter {
    @Override
    public void filter(ClientRequestContext request) {
        Attempt attempt = Attempt.begin(trail, request);
        if (attempt != null) {
            // JAX-RS has no hook for a failed connection. On an unknown runtime, that shows when the request is
            // collected.
            attempt.exchange().endsThrough(request);
            if (request.getClass().getName().startsWith("org.jboss.resteasy.")) {
                attempt.exchange().guard("following RESTEasy's client", () -> ResteasyClient.watch(request, attempt));
            }
        }
    }

    @Override
    public void filter(ClientRequestContext request, ClientResponseContext response) {
        Attempt attempt = Attempt.latest(request::getProperty);
        // One that has had its reply is an earlier attempt's, if a filter has aborted this one.
        if (attempt != null && attempt.awaitsResponse()) {
            attempt.exchange().guard("reading a reply", () -> tap(attempt, request, response));
        }
    }

    private static void tap(Attempt attempt, ClientRequestContext request, ClientResponseContext response)
            throws ReflectiveOperationException {
        OutgoingExchange exchange = attempt.exchange();
        if (response.getClass().getName().startsWith("org.glassfish.jersey.")) {
            exchange.onAnswerFrom((URI) Reflect.get(response, "getResolvedRequestUri"));
        }
        BodyTap body = attempt.onResponse(request, response);
        InputStream stream = exchange.hasEnded() ? null : response.getEntityStream();
        if (stream == null) {
            body.finish();
            exchange.end();
        } else {
            response.setEntityStream(exchange.wrapResponse(stream, body));
        }
    }
}
