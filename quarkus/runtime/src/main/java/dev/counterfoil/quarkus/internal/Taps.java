package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.jaxrs.AuditFeature;
import dev.counterfoil.jaxrs.internal.client.Attempt;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.client.Client;
import java.util.Map;
import org.jboss.resteasy.reactive.server.core.RequestContextFactory;
import org.jspecify.annotations.Nullable;

/** Receives the results of the methods of Quarkus that the build step instruments. */
public final class Taps {
    private Taps() {}

    /** Gives an audited request a context that copies its bodies. Any other gets Quarkus's own. */
    public static RequestContextFactory contextFactory(RequestContextFactory original) {
        return (deployment, context, setup, handlers, abortHandlers) -> {
            VertxExchange followed = context instanceof RoutingContext routing ? VertxExchange.of(routing) : null;
            return followed == null
                    ? original.createContext(deployment, context, setup, handlers, abortHandlers)
                    : new AuditedRequest(
                            deployment, (RoutingContext) context, setup, handlers, abortHandlers, followed);
        };
    }

    /** Copies the body that the REST client has just serialised. */
    public static @Nullable Buffer clientBody(@Nullable Buffer body, Map<String, Object> properties) {
        Attempt attempt = Attempt.latest(properties::get);
        if (body != null && attempt != null) {
            BodyTap tap = attempt.exchange().requestBody();
            tap.rewind(); // A redirect serialises it again.
            tap.add(body.length(), count -> body.getBytes(0, count));
            tap.finish();
        }
        return body;
    }

    /** Audits a client that has just been built, if the settings ask for that. Quarkus loads no feature as a service. */
    public static void client(Client client) {
        if (Trail.auditsAllClients() && !client.getConfiguration().isRegistered(AuditFeature.class)) {
            client.register(AuditFeature.class);
        }
    }
}
