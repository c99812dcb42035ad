package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.capture.ClientExchange;
import dev.counterfoil.internal.capture.Operation;
import dev.counterfoil.internal.capture.Scope;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.core.FeatureContext;
import org.glassfish.jersey.client.spi.PostInvocationInterceptor;
import org.glassfish.jersey.client.spi.PreInvocationInterceptor;

/** What only Jersey's client can tell: the caller's thread of an asynchronous request, and a failure. */
@ConstrainedTo(RuntimeType.CLIENT)
final class JerseyClient implements PreInvocationInterceptor, PostInvocationInterceptor {

    static void register(FeatureContext context) {
        context.register(new JerseyClient());
    }

    @Override
    public void beforeRequest(ClientRequestContext request) {
        Operation caller = Scope.current();
        if (caller != null) {
            request.setProperty(Outgoing.PARENT, caller);
        }
    }

    @Override
    public void afterRequest(ClientRequestContext request, ClientResponseContext response) {}

    @Override
    public void onException(ClientRequestContext request, ExceptionContext context) {
        if (request.getProperty(Outgoing.EXCHANGE) instanceof ClientExchange exchange) {
            exchange.failed(context.getThrowables().getFirst());
            exchange.end();
        }
    }
}
