package dev.counterfoil.sink.otel.internal;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.internal.delivery.sink.PartialDeliveryException;
import dev.counterfoil.internal.delivery.sink.ThrottledException;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Sends records to an OTLP/HTTP receiver, and tells from its answer whether they were delivered, rejected or must wait.
 * OpenTelemetry's exporter cannot do this: it takes any 2xx for success, and shows neither the headers nor the body.
 */
final class OtlpClient implements Transport {
    private static final int UNPROCESSABLE = 422;
    /** The statuses with which a receiver may be refusing what the request holds. */
    private static final Set<Integer> BAD_CONTENT = Set.of(400, 413, UNPROCESSABLE);

    private final OtlpEndpoint endpoint;
    private final OtlpConnection connection;
    private final Diagnostics diagnostics = new Diagnostics();

    OtlpClient(OtlpEndpoint endpoint) {
        this.endpoint = endpoint;
        this.connection = new OtlpConnection(endpoint);
    }

    @Override
    public void send(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException {
        List<LogEntry> entries = LogEntry.of(records);
        if (entries.isEmpty()) {
            return;
        }
        OtlpResponse response = export(SCOPE, entries);
        Optional<OtlpResponse.Receipt> receipt = response.receipt();
        if (receipt.isPresent()) {
            account(receipt.get(), entries.size());
        } else if (BAD_CONTENT.contains(response.status()) && acceptsOtherContent(response.status(), entries.get(0))) {
            throw new RejectedException(describe(response), null);
        } else {
            // The specification has a client drop its data on a 401 or a 500. An audit trail waits for the repair.
            throw new IOException(describe(response));
        }
    }

    @Override
    public void close() {
        connection.close();
    }

    private OtlpResponse export(String scope, List<LogEntry> entries) throws IOException, InterruptedException {
        OtlpResponse response = connection.post(OtlpRequest.encode(scope, entries));
        Optional<Duration> delay = RetryAfter.of(response.http().headers());
        if (!response.hasSuccessStatus() && delay.isPresent()) {
            throw new ThrottledException(
                    describe(response) + ", and asks for a pause of "
                            + delay.get().toSeconds() + " s",
                    delay.get());
        }
        return response;
    }

    private void account(OtlpResponse.Receipt receipt, int sent) throws RejectedException, PartialDeliveryException {
        String remark = endpoint.quote(receipt.remark());
        if (receipt.rejected() > 0) {
            int refused = (int) Math.min(receipt.rejected(), sent);
            String reason = endpoint + " rejected " + refused + " of " + sent + " records in a request" + remark;
            if (sent == 1) {
                throw new RejectedException(reason, null);
            }
            throw new PartialDeliveryException(reason, refused); // A client must not repeat such a request.
        }
        if (!remark.isEmpty()) {
            diagnostics.warnSparingly("remark", () -> endpoint + " accepted the records with a warning" + remark);
        }
    }

    /** A wrong port or a proxy says 400 to everything, and then the records are not to blame. */
    private boolean acceptsOtherContent(int refusal, LogEntry refused) throws IOException, InterruptedException {
        OtlpResponse toNothing = export(SCOPE, List.of());
        // Loki answers an empty request with 422, which shows that it has read it.
        if (toNothing.receipt().isPresent() || (toNothing.status() == UNPROCESSABLE && refusal != UNPROCESSABLE)) {
            return true;
        }
        return BAD_CONTENT.contains(toNothing.status())
                && export(SCOPE + ".probe", List.of(refused.probe())).receipt().isPresent();
    }

    /** Quotes only a complaint about the content: one about the credentials may repeat them in any form. */
    private String describe(OtlpResponse response) {
        String answer = endpoint + " answered with status " + response.status();
        if (response.hasSuccessStatus()) {
            return answer + ", but not as an OTLP receiver does. Is there a login page or a proxy in the way?";
        }
        if (response.status() / 100 == 3) {
            return answer + ", a redirect that is not followed";
        }
        return BAD_CONTENT.contains(response.status()) ? answer + endpoint.quote(response.complaint()) : answer;
    }
}
