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
    /** What the SDK exports at once, and a quarter of what it queues before it drops, unless configured otherwise. */
    private static final int CHUNK = 512;

    private volatile @Nullable Route route;

    @Override
    public String name() {
        return "otel";
    }

    @Override
    public void open(Context context) {
        Optional<Endpoint> endpoint = Endpoint.read(context);
        try {
            route = endpoint.isPresent() ? new OwnExporter(endpoint.get()) : ApplicationLogs.of(context);
        } catch (LinkageError e) {
            String needs = endpoint.isPresent()
                    ? "With " + Endpoint.KEY + ", the otel sink needs opentelemetry-sdk and opentelemetry-exporter-otlp"
                    : "The otel sink needs an OpenTelemetry bean, or opentelemetry-api 1.57 or later";
            throw new IllegalStateException(needs + " on the class path", e);
        }
    }

    @Override
    public void write(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException {
        Route opened = requireNonNull(route, "The sink is not open");
        for (int from = 0; from < records.size(); from += CHUNK) {
            opened.send(records.subList(from, Math.min(records.size(), from + CHUNK)));
        }
    }

    @Override
    public void close() {
        Route opened = route;
        if (opened != null) {
            opened.close();
        }
    }
}
