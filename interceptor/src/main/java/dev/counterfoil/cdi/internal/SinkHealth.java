package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.delivery.SinkStatus;
import dev.counterfoil.internal.engine.DeliveryStatistics;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;

/**
 * Reports each sink's lag and failure. It is down only when records are at risk: a sink that is fed from the journal
 * can be away for hours, and that must not take the application out of service.
 *
 * <p>The extension adds the class and its qualifier, since the API may be absent.
 */
public class SinkHealth implements HealthCheck {

    @Override
    public HealthCheckResponse call() {
        // Not injected: Payara puts a class that an extension adds into an archive that sees no other bean.
        Auditing auditing = Auditing.lookUp();
        List<SinkStatus> sinks =
                auditing.engine().statistics().map(DeliveryStatistics::sinks).orElse(List.of());
        HealthCheckResponseBuilder response = HealthCheckResponse.named("counterfoil");
        for (SinkStatus sink : sinks) {
            // Not the reason: health endpoints tend to be open to all, and the log has it.
            response.withData(sink.name(), sink.failure() == null ? "ok" : "failing");
            response.withData(sink.name() + ".lag", sink.lag());
        }
        return response.status(sinks.stream().allMatch(sink -> sink.failure() == null || sink.fromJournal()))
                .build();
    }
}
