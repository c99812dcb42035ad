package dev.counterfoil.quarkus.internal.jaxrs;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.quarkus.internal.http.VertxExchange;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.ext.Provider;

/** Puts Vert.x's exchange into the request property where the portable filters look for one to join. */
@Provider
@PreMatching
@Priority(1)
public class ExchangeProperty implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
        VertxExchange followed = VertxExchange.current();
        if (followed != null) {
            request.setProperty(IncomingExchange.ATTRIBUTE, followed.exchange());
        }
    }
}
