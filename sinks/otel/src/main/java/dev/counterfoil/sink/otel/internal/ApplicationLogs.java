package dev.counterfoil.sink.otel.internal;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.AuditSink.RejectedException;
import io.opentelemetry.api.GlobalOpenTelemetry;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.common.AttributesBuilder;
import io.opentelemetry.api.logs.Logger;
import io.opentelemetry.api.logs.LoggerProvider;
import io.opentelemetry.api.logs.Severity;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.common.CompletableResultCode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands records to the application's own OpenTelemetry, whose Logs API never says whether they arrived. */
final class ApplicationLogs implements Transport {
    private static final String NO_LOGS =
            "The application's OpenTelemetry exports no logs. Turn its log exporter on, or set " + OtlpEndpoint.KEY;
    private static final int FLUSH_SECONDS = 30;
    /** What the SDK exports at once, and a quarter of what it queues before it drops, unless configured otherwise. */
    private static final int CHUNK = 512;

    private final Supplier<OpenTelemetry> source;
    private @Nullable Object lastFlush;

    private ApplicationLogs(Supplier<OpenTelemetry> source) {
        this.source = source;
    }

    static ApplicationLogs of(AuditSink.Context context) {
        Optional<OpenTelemetry> bean = context.bean(OpenTelemetry.class);
        if (bean.isEmpty()) {
            // Asked at each write, as it may be set later. Plain get() would keep the application from ever setting it.
            return new ApplicationLogs(GlobalOpenTelemetry::getOrNoop);
        }
        // Also makes the bean now: Payara can tell whose it is only on the deploying thread.
        if (logger(bean.get()).isEmpty()) {
            throw new IllegalStateException(NO_LOGS);
        }
        return new ApplicationLogs(bean::get);
    }

    @Override
    public void send(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException {
        OpenTelemetry telemetry = source.get();
        Logger logger = logger(telemetry).orElseThrow(() -> new IOException(NO_LOGS));
        List<LogEntry> entries = LogEntry.of(records);
        for (int from = 0; from < entries.size(); from += CHUNK) {
            entries.subList(from, Math.min(entries.size(), from + CHUNK)).forEach(entry -> emit(entry, logger));
            if (isSdk(telemetry)) {
                lastFlush = Sdk.awaitExport(telemetry, lastFlush);
            }
        }
    }

    private static void emit(LogEntry entry, Logger logger) {
        AttributesBuilder attributes = Attributes.builder();
        entry.texts().forEach(attributes::put);
        entry.numbers().forEach(attributes::put);
        SpanContext span = entry.span()
                .map(ids -> SpanContext.create(
                        ids.traceId(), ids.spanId(), TraceFlags.getSampled(), TraceState.getDefault()))
                .orElse(SpanContext.getInvalid());
        logger.logRecordBuilder()
                .setTimestamp(entry.time())
                .setSeverity(Severity.valueOf(entry.severity().name()))
                .setSeverityText(entry.severity().name())
                .setBody(entry.body())
                .setAllAttributes(attributes.build())
                .setContext(Context.root().with(Span.wrap(span)))
                .emit();
    }

    private static Optional<Logger> logger(OpenTelemetry telemetry) {
        Logger logger = telemetry.getLogsBridge().get(SCOPE);
        boolean discards = logger.getClass() == LoggerProvider.noop().get(SCOPE).getClass();
        return discards || (isSdk(telemetry) && Sdk.exportsNowhere(telemetry)) ? Optional.empty() : Optional.of(logger);
    }

    /** Asks by name, since under an agent the SDK's classes are not the application's to load. */
    private static boolean isSdk(OpenTelemetry telemetry) {
        return telemetry.getClass().getName().startsWith("io.opentelemetry.sdk.");
    }

    private static final class Sdk {
        static boolean exportsNowhere(OpenTelemetry telemetry) {
            return telemetry instanceof OpenTelemetrySdk sdk && SdkExporters.allDiscard(sdk.getSdkLoggerProvider());
        }

        /** Keeps a backlog from overflowing the SDK's queue. A flush reports success even when the export failed. */
        static @Nullable Object awaitExport(OpenTelemetry telemetry, @Nullable Object lastFlush)
                throws IOException, InterruptedException {
            if (!(telemetry instanceof OpenTelemetrySdk sdk)) {
                return null;
            }
            long deadline = System.nanoTime() + SECONDS.toNanos(FLUSH_SECONDS);
            CompletableResultCode flush = sdk.getSdkLoggerProvider().forceFlush();
            // The SDK completes a flush a moment before it forgets it, and until then hands out the same one.
            while (flush == lastFlush
                    && flush != CompletableResultCode.ofSuccess()
                    && System.nanoTime() - deadline < 0) {
                Thread.sleep(1);
                flush = sdk.getSdkLoggerProvider().forceFlush();
            }
            if (!flush.join(FLUSH_SECONDS, SECONDS).isDone()) {
                if (Thread.interrupted()) {
                    throw new InterruptedException("Interrupted while exporting logs");
                }
                throw new IOException("The application's OpenTelemetry did not export within " + FLUSH_SECONDS + " s");
            }
            return flush;
        }
    }
}
