package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.core.FeatureContext;

/** Chooses the providers for a client. */
public final class Clients {
    /** Filters at this priority are the last on the way out and the first on the way back. */
    static final int NEAREST_THE_WIRE = Integer.MAX_VALUE;

    /** Interceptors at this priority have the stream that is nearest the wire. */
    private static final int OUTERMOST = 1;

    private Clients() {}

    public static void register(FeatureContext context, Trail trail) {
        String runtime = context.getClass().getName();
        context.register(new ReplyReader(), OUTERMOST);
        if (runtime.contains(".resteasy.reactive.")) {
            QuarkusClient.register(context, trail);
            return;
        }
        context.register(new ClientFilters(trail), NEAREST_THE_WIRE);
        context.register(new RequestWriter(), OUTERMOST);
        if (runtime.startsWith("org.glassfish.jersey.")) {
            JerseyClient.register(context);
        }
    }
}
