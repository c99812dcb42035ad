package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.jaxrs.internal.Servers;
import dev.counterfoil.jaxrs.internal.Trail;
import jakarta.ws.rs.core.FeatureContext;

/** Chooses the providers for a client. */
public final class Clients {
    /** Filters at this priority are the last on the way out and the first on the way back. */
    static final int NEAREST_THE_WIRE = Integer.MAX_VALUE;
    /** Interceptors at this priority have the stream that is nearest the wire. */
    static final int OUTERMOST = 1;

    private Clients() {}

    public static void register(FeatureContext context, Trail trail) {
        Outgoing outgoing = new Outgoing(trail);
        context.register(new ReplyReader(), OUTERMOST);
        if (context.getClass().getName().contains(".resteasy.reactive.")) {
            QuarkusClient.register(context, outgoing);
            return;
        }
        context.register(new ClientFilters(outgoing), NEAREST_THE_WIRE);
        context.register(new RequestWriter(), OUTERMOST);
        if (Servers.isJersey(context)) {
            JerseyClient.register(context);
        }
    }
}
