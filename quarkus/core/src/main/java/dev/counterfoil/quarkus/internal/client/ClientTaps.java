package dev.counterfoil.quarkus.internal.client;

import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.jaxrs.AuditFeature;
import dev.counterfoil.jaxrs.internal.client.Attempt;
import io.vertx.core.buffer.Buffer;
import jakarta.ws.rs.client.Client;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Receives the results of the two methods of Quarkus's REST client that the build step instruments. */
public final class ClientTaps {
    private ClientTaps() {}

    /** Copies the body that the REST client has just serialised. */
    public static @Nullable Buffer onBody(@Nullable Buffer body, Map<String, Object> properties) {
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
    public static void onClient(Client client) {
        if (Trail.auditsAllClients() && !client.getConfiguration().isRegistered(AuditFeature.class)) {
            client.register(AuditFeature.class);
        }
    }
}
