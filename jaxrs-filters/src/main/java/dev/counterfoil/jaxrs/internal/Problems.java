package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.AuditPart;
import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.internal.capture.Operation;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.record.Failure;
import jakarta.ws.rs.core.Response;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The replies that Counterfoil itself gives, as RFC 9457 problem details with the request id and no internals. */
public final class Problems {
    private static final Logger LOG = Logger.getLogger(Diagnostics.LOGGER);

    private Problems() {}

    /** Returns the reply to a request whose durable start record could not be stored. */
    public static Response unavailable(Exchange exchange) {
        return reply(Response.Status.SERVICE_UNAVAILABLE, exchange.requestId());
    }

    /** Returns the reply to an unmapped exception, and logs it, since the container no longer will. */
    public static Response unexpected(Throwable thrown, @Nullable Operation current) {
        String requestId = current == null ? null : current.requestId();
        if (current != null && current.mayBeRecorded()) {
            // Without messages: they are in the request's record, where they are masked.
            String frames = Failure.of(thrown, Parts.of(AuditPart.STACK_TRACE)).stackTrace();
            LOG.logp(Level.SEVERE, LOG.getName(), null, "Request " + requestId + " failed: " + frames);
        } else {
            LOG.logp(Level.SEVERE, LOG.getName(), null, "A request that is not audited failed", thrown);
        }
        boolean refused = thrown instanceof AuditUnavailableException;
        return reply(refused ? Response.Status.SERVICE_UNAVAILABLE : Response.Status.INTERNAL_SERVER_ERROR, requestId);
    }

    private static Response reply(Response.Status status, @Nullable String requestId) {
        JsonWriter json = new JsonWriter(new Bytes(128));
        json.beginObject().field("type", "about:blank").field("title", status.getReasonPhrase());
        json.field("status", status.getStatusCode())
                .field("requestId", requestId)
                .endObject();
        return Response.status(status)
                .type("application/problem+json")
                .entity(json.bytes().toArray())
                .build();
    }
}
