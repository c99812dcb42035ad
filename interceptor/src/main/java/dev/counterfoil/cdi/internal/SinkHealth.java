package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.delivery.workers.SinkStatus;
import dev.counterfoil.internal.engine.DeliveryStatistics;
import dev.counterfoil.internal.engine.Engine;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;

/**
 * The readiness check, which reports each sink's lag and state. It is down only when records are at risk.
 *
 * <p>The extension adds the class and its qualifier, since the API may be absent.
 */
public class SinkHealth implements HealthCheck {

    @Override
    public HealthCheckResponse call() {
        // Not injected: Payara puts a class that an extension adds into an archive that sees no other bean.
        return of(AuditLifecycle.lookUp().engine());
    }

    static HealthCheckResponse of(Engine engine) {
        Optional<DeliveryStatistics> statistics = engine.statistics();
        List<SinkStatus> sinks = statistics.map(DeliveryStatistics::sinks).orElse(List.of());
        HealthCheckResponseBuilder response = HealthCheckResponse.named("counterfoil");
        for (SinkStatus sink : sinks) {
            response.withData(sink.name(), state(sink));
            response.withData(sink.name() + ".lag", sink.lag());
        }
        if (statistics.filter(DeliveryStatistics::isJournalOverItsLimit).isPresent()) {
            response.withData("journal.retention", "over max-bytes, kept for min-age");
        }
        return response.status(statistics.map(running -> running.isReady(sinks)).orElse(true))
                .build();
    }

    /** Leaves out why a write failed: health endpoints tend to be open to all, and the log has it. */
    private static String state(SinkStatus sink) {
        if (sink.unsupported() != null) {
            return "unsupported: " + sink.unsupported();
        }
        return sink.failure() == null ? "ok" : "failing";
    }
}
