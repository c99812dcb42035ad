package dev.counterfoil.sink.otel.internal;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.logs.Logger;
import io.opentelemetry.exporter.otlp.http.logs.OtlpHttpLogRecordExporter;
import io.opentelemetry.exporter.otlp.http.logs.OtlpHttpLogRecordExporterBuilder;
import io.opentelemetry.sdk.common.CompletableResultCode;
import io.opentelemetry.sdk.logs.SdkLoggerProvider;
import io.opentelemetry.sdk.logs.data.LogRecordData;
import io.opentelemetry.sdk.logs.export.LogRecordExporter;
import io.opentelemetry.sdk.resources.Resource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends records through the SDK's OTLP exporter with no queue between, so that the receiver's answer is known. */
final class OwnExporter implements Route {
    /** Beyond the ten seconds in which the exporter ends a request by itself, retries included. */
    private static final int EXPORT_SECONDS = 30;

    private static final int CLOSING_SECONDS = 2;
    private static final int BAD_REQUEST = 400;
    private static final int TOO_LARGE = 413;

    private final Endpoint endpoint;
    private final LogRecordExporter exporter;

    OwnExporter(Endpoint endpoint) {
        OtlpHttpLogRecordExporterBuilder builder = OtlpHttpLogRecordExporter.builder()
                .setEndpoint(endpoint.url().toString())
                .setCompression("gzip");
        endpoint.headers().forEach(builder::addHeader);
        this.endpoint = endpoint;
        this.exporter = builder.build();
    }

    @Override
    public void send(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException {
        CompletableResultCode result = export(logData(records));
        if (result.isSuccess()) {
            return;
        }
        Optional<Integer> status = Results.status(result);
        if (status.isEmpty()) {
            String reason = Results.cause(result).map(Throwable::toString).orElse("see the exporter's own log");
            throw new IOException("Cannot export logs to " + endpoint + ": " + reason);
        }
        String answer = endpoint + " answered with status " + status.get();
        // A wrong port or proxy says 400 to everything. Only a receiver that takes an empty request blames the records.
        if ((status.get() == BAD_REQUEST || status.get() == TOO_LARGE)
                && export(List.of()).isSuccess()) {
            throw new RejectedException(answer, null);
        }
        throw new IOException(answer);
    }

    @Override
    public void close() {
        exporter.shutdown().join(CLOSING_SECONDS, SECONDS);
    }

    private CompletableResultCode export(List<LogRecordData> logs) throws IOException, InterruptedException {
        CompletableResultCode result = exporter.export(logs);
        if (!Results.await(result, EXPORT_SECONDS, SECONDS)) {
            throw new IOException(endpoint + " did not answer within " + EXPORT_SECONDS + " s");
        }
        return result;
    }

    /** Emits through providers that only collect. Each record names its own origin, which a restart may have changed. */
    private static List<LogRecordData> logData(List<AuditRecord> records) throws RejectedException {
        List<LogRecordData> logs = new ArrayList<>(records.size());
        Map<Attributes, Logger> loggers = new HashMap<>();
        for (LogEntry entry : LogEntry.of(records)) {
            entry.emitTo(loggers.computeIfAbsent(
                    entry.origin(),
                    origin -> SdkLoggerProvider.builder()
                            .setResource(Resource.getDefault().merge(Resource.create(origin)))
                            .addLogRecordProcessor((context, log) -> logs.add(log.toLogRecordData()))
                            .build()
                            .get(SCOPE)));
        }
        return logs;
    }
}
