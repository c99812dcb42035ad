package dev.counterfoil.internal.adapter;

import dev.counterfoil.AuditPart;
import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.diagnostics.Loggers;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.record.Failure;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A reply that Counterfoil itself gives: RFC 9457 problem details, with the request id and no internals. */
public final class Problem {
    public static final String MEDIA_TYPE = "application/problem+json";

    private static final Logger LOG = Loggers.named(Diagnostics.LOGGER);

    private final int status;
    private final String title;
    private final @Nullable String requestId;

    private Problem(int status, String title, @Nullable String requestId) {
        this.status = status;
        this.title = title;
        this.requestId = requestId;
    }

    /** Returns the reply to a request whose durable start record could not be stored. */
    static Problem unavailable(@Nullable String requestId) {
        return new Problem(503, "Service Unavailable", requestId);
    }

    /** Returns the reply to an unmapped exception, and logs that, since the server no longer will. */
    public static Problem unexpected(Throwable thrown, @Nullable IncomingExchange incoming) {
        String requestId = incoming == null ? null : incoming.requestId();
        if (incoming != null && incoming.exchange.mayBeRecorded()) {
            // Without messages: they are in the request's record, where they are masked.
            String frames = Failure.of(thrown, Parts.of(AuditPart.STACK_TRACE)).stackTrace();
            LOG.logp(Level.SEVERE, LOG.getName(), null, "Request " + requestId + " failed: " + frames);
        } else {
            LOG.logp(Level.SEVERE, LOG.getName(), null, "A request that is not audited failed", thrown);
        }
        return thrown instanceof AuditUnavailableException
                ? unavailable(requestId)
                : new Problem(500, "Internal Server Error", requestId);
    }

    public int status() {
        return status;
    }

    public byte[] body() {
        JsonWriter json = new JsonWriter(new Bytes(128));
        json.beginObject().field("type", "about:blank").field("title", title);
        json.field("status", status).field("requestId", requestId).endObject();
        return json.bytes().toArray();
    }
}
