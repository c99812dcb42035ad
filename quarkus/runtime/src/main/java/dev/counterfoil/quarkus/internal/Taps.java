package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.capture.BodyCopy;
import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.jaxrs.internal.client.Outgoing;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import org.jboss.resteasy.reactive.server.core.RequestContextFactory;
import org.jspecify.annotations.Nullable;

/** What the two methods of Quarkus that the build step instruments pass their results through. */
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
        if (body != null && properties.get(Outgoing.EXCHANGE) instanceof Exchange exchange) {
            exchange.requestBody().rewind(); // A redirect serialises it again.
            copy(body, exchange.requestBody());
            exchange.requestBody().finish();
        }
        return body;
    }

    static void copy(Buffer source, BodyCopy copy) {
        byte[] head = source.getBytes(0, Math.min(source.length(), copy.room()));
        copy.add(head, 0, head.length);
        copy.skip((long) source.length() - head.length);
    }
}
