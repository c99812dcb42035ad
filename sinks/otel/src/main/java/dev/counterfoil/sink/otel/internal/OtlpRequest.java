package dev.counterfoil.sink.otel.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** Encodes an {@code ExportLogsServiceRequest}. Each constant is a field's number in OTLP's stable schema. */
final class OtlpRequest {
    private static final int REQUEST_RESOURCE_LOGS = 1;
    private static final int RESOURCE_LOGS_RESOURCE = 1;
    private static final int RESOURCE_LOGS_SCOPE_LOGS = 2;
    private static final int RESOURCE_ATTRIBUTES = 1;
    private static final int SCOPE_LOGS_SCOPE = 1;
    private static final int SCOPE_LOGS_RECORDS = 2;
    private static final int SCOPE_NAME = 1;
    private static final int LOG_TIME = 1;
    private static final int LOG_SEVERITY_NUMBER = 2;
    private static final int LOG_SEVERITY_TEXT = 3;
    private static final int LOG_BODY = 5;
    private static final int LOG_ATTRIBUTES = 6;
    private static final int LOG_FLAGS = 8;
    private static final int LOG_TRACE_ID = 9;
    private static final int LOG_SPAN_ID = 10;
    private static final int LOG_OBSERVED_TIME = 11;
    private static final int PAIR_KEY = 1;
    private static final int PAIR_VALUE = 2;
    private static final int VALUE_STRING = 1;
    private static final int VALUE_INT = 3;

    private static final int FLAG_SAMPLED = 1;

    private OtlpRequest() {}

    /** Returns the gzipped request. Each entry names its own resource, which a restart may have changed. */
    static byte[] encode(String scope, List<LogEntry> entries) throws IOException {
        Instant now = Instant.now();
        ProtobufWriter named = new ProtobufWriter().text(SCOPE_NAME, scope);
        Map<Map<String, String>, ProtobufWriter> byResource = new LinkedHashMap<>();
        for (LogEntry entry : entries) {
            byResource
                    .computeIfAbsent(entry.resource(), unused -> new ProtobufWriter().message(SCOPE_LOGS_SCOPE, named))
                    .message(SCOPE_LOGS_RECORDS, logRecord(entry, now));
        }
        ProtobufWriter request = new ProtobufWriter();
        byResource.forEach((attributes, logs) -> {
            ProtobufWriter resource = new ProtobufWriter();
            attributes.forEach((name, value) -> resource.message(RESOURCE_ATTRIBUTES, pair(name, text(value))));
            request.message(
                    REQUEST_RESOURCE_LOGS,
                    new ProtobufWriter()
                            .message(RESOURCE_LOGS_RESOURCE, resource)
                            .message(RESOURCE_LOGS_SCOPE_LOGS, logs));
        });
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(request.toByteArray());
        }
        return zipped.toByteArray();
    }

    private static ProtobufWriter logRecord(LogEntry entry, Instant now) {
        ProtobufWriter log = new ProtobufWriter()
                .fixed64(LOG_TIME, ChronoUnit.NANOS.between(Instant.EPOCH, entry.time()))
                .fixed64(LOG_OBSERVED_TIME, ChronoUnit.NANOS.between(Instant.EPOCH, now))
                .number(LOG_SEVERITY_NUMBER, severityNumber(entry))
                .text(LOG_SEVERITY_TEXT, entry.severity().name())
                .message(LOG_BODY, text(entry.body()));
        entry.texts().forEach((name, value) -> log.message(LOG_ATTRIBUTES, pair(name, text(value))));
        entry.numbers()
                .forEach((name, value) ->
                        log.message(LOG_ATTRIBUTES, pair(name, new ProtobufWriter().number(VALUE_INT, value))));
        entry.span()
                .ifPresent(span -> log.fixed32(LOG_FLAGS, FLAG_SAMPLED)
                        .bytes(LOG_TRACE_ID, HexFormat.of().parseHex(span.traceId()))
                        .bytes(LOG_SPAN_ID, HexFormat.of().parseHex(span.spanId())));
        return log;
    }

    private static int severityNumber(LogEntry entry) {
        return switch (entry.severity()) {
            case TRACE -> 1;
            case DEBUG -> 5;
            case INFO -> 9;
            case WARN -> 13;
            case ERROR -> 17;
        };
    }

    private static ProtobufWriter pair(String key, ProtobufWriter value) {
        return new ProtobufWriter().text(PAIR_KEY, key).message(PAIR_VALUE, value);
    }

    private static ProtobufWriter text(String value) {
        return new ProtobufWriter().text(VALUE_STRING, value);
    }
}
