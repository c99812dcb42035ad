package dev.counterfoil.sink.otel.internal;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Delivers records as OpenTelemetry logs. Touches no class of OpenTelemetry until it is opened. */
public final class OtelSink implements AuditSink {
    private volatile @Nullable Transport transport;

    @Override
    public String name() {
        return "otel";
    }

    @Override
    public void open(Context context) {
        Optional<OtlpEndpoint> endpoint = OtlpEndpoint.read(context);
        transport = endpoint.isPresent() ? new OtlpClient(endpoint.get()) : applicationLogs(context);
    }

    private static Transport applicationLogs(Context context) {
        try {
            return ApplicationLogs.of(context);
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "Without " + OtlpEndpoint.KEY
                            + ", the otel sink needs an OpenTelemetry bean, or opentelemetry-api 1.57 or later",
                    e);
        }
    }

    @Override
    public void write(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException {
        requireNonNull(transport, "The sink is not open").send(records);
    }

    @Override
    public void close() {
        Transport opened = transport;
        if (opened != null) {
            opened.close();
        }
    }
}
