package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.core.FeatureContext;
import org.glassfish.jersey.client.spi.PostInvocationInterceptor;
import org.glassfish.jersey.client.spi.PreInvocationInterceptor;

/** Reports what only Jersey's client can tell: the caller of an asynchronous request, and a failure. */
@ConstrainedTo(RuntimeType.CLIENT)
final class JerseyClient implements PreInvocationInterceptor, PostInvocationInterceptor {
    static void register(FeatureContext context) {
        context.register(new JerseyClient());
    }

    @Override
    public void beforeRequest(ClientRequestContext request) {
        Object caller = Trail.caller();
        if (caller == null) {
            request.removeProperty(Attempt.CALLER);
        } else {
            request.setProperty(Attempt.CALLER, caller);
        }
    }

    @Override
    public void afterRequest(ClientRequestContext request, ClientResponseContext response) {}

    @Override
    public void onException(ClientRequestContext request, ExceptionContext context) {
        Attempt attempt = Attempt.latest(request::getProperty);
        if (attempt != null) {
            attempt.fail(request, context.getThrowables().getFirst());
        }
    }
}
