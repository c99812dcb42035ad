package dev.counterfoil.sink.otel.internal;

import io.opentelemetry.sdk.logs.SdkLoggerProvider;
import io.opentelemetry.sdk.logs.export.BatchLogRecordProcessor;
import io.opentelemetry.sdk.logs.export.LogRecordExporter;
import io.opentelemetry.sdk.logs.export.SimpleLogRecordProcessor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds an SDK's log exporters. The SDK has no method that lists its processors, so they are looked for by type among
 * the provider's fields. If that fails, the SDK is taken to export.
 */
final class SdkExporters {
    private static final int MAX_DEPTH = 5;

    private SdkExporters() {}

    /** With logs off, Quarkus installs an exporter that discards them. */
    static boolean allDiscard(SdkLoggerProvider provider) {
        List<LogRecordExporter> exporters = new ArrayList<>();
        try {
            collect(provider, MAX_DEPTH, exporters);
        } catch (IllegalAccessException | RuntimeException | LinkageError anotherVersion) {
            return false;
        }
        // The SDK and Quarkus each have a class of this name.
        return !exporters.isEmpty()
                && exporters.stream()
                        .allMatch(
                                exporter -> exporter.getClass().getSimpleName().equals("NoopLogRecordExporter"));
    }

    private static void collect(@Nullable Object part, int depth, List<LogRecordExporter> exporters)
            throws IllegalAccessException {
        if (part instanceof BatchLogRecordProcessor batch) {
            exporters.add(batch.getLogRecordExporter());
        } else if (part instanceof SimpleLogRecordProcessor simple) {
            exporters.add(simple.getLogRecordExporter());
        } else if (depth > 0 && part instanceof List<?> parts) {
            for (Object each : parts) {
                collect(each, depth - 1, exporters);
            }
        } else if (depth > 0
                && part != null
                && part.getClass().getPackageName().equals(SdkLoggerProvider.class.getPackageName())) {
            for (Field field : part.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    collect(field.get(part), depth - 1, exporters);
                }
            }
        }
    }
}
