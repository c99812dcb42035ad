package dev.counterfoil.sink.otel.internal;

import static java.util.Map.entry;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.common.AttributesBuilder;
import io.opentelemetry.api.logs.Logger;
import io.opentelemetry.api.logs.Severity;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A record as a log record. The body is its exact JSON, and the attributes are the few fields to search by: named as
 * the semantic conventions have them, or else as the record does.
 */
record LogEntry(Instant time, Severity severity, String body, Attributes attributes, Attributes origin, Context trace) {

    // Each table leads from an attribute to the record's field.
    private static final Map<String, String> TEXTS = Map.ofEntries(
            entry("log.record.uid", "event.id"),
            entry("client.address", "client.ip"),
            entry("server.address", "url.domain"),
            entry("exception.type", "error.type"),
            entry("exception.message", "error.message"),
            entry("exception.stacktrace", "error.stack_trace"),
            same("user.name"),
            same("user.id"),
            same("url.scheme"),
            same("url.path"),
            same("url.query"),
            same("http.route"),
            same("http.request.method"),
            same("code.function.name"),
            same("error.type"),
            same("http.request.id"),
            same("event.action"),
            same("event.outcome"),
            same("counterfoil.kind"),
            same("counterfoil.phase"),
            same("counterfoil.parent"),
            same("counterfoil.target"));
    private static final Map<String, String> NUMBERS = Map.ofEntries(
            entry("server.port", "url.port"),
            entry("http.request.body.size", "http.request.body.bytes"),
            entry("http.response.body.size", "http.response.body.bytes"),
            same("http.response.status_code"),
            same("event.duration"),
            same("event.sequence"));
    private static final Map<String, String> ORIGIN =
            Map.ofEntries(same("service.name"), entry("service.instance.id", "service.node.name"));

    /** Converts them all first, so that nothing is emitted from a batch that is rejected. */
    static List<LogEntry> of(List<AuditRecord> records) throws RejectedException {
        List<LogEntry> entries = new ArrayList<>(records.size());
        for (AuditRecord record : records) {
            try {
                entries.add(of(record));
            } catch (RuntimeException e) {
                throw new RejectedException("The record's fields cannot be read", e);
            }
        }
        return entries;
    }

    void emitTo(Logger logger) {
        logger.logRecordBuilder()
                .setTimestamp(time)
                .setSeverity(severity)
                .setSeverityText(severity.name())
                .setBody(body)
                .setAllAttributes(attributes)
                .setContext(trace)
                .emit();
    }

    private static LogEntry of(AuditRecord record) {
        AttributesBuilder attributes = texts(record, TEXTS);
        NUMBERS.forEach(
                (name, path) -> record.field(path).ifPresent(value -> attributes.put(name, Long.parseLong(value))));
        Severity severity =
                Severity.valueOf(record.field("log.level").orElse("info").toUpperCase(Locale.ROOT));
        return new LogEntry(
                record.timestamp(),
                severity,
                record.json(),
                attributes.build(),
                texts(record, ORIGIN).build(),
                trace(record));
    }

    private static AttributesBuilder texts(AuditRecord record, Map<String, String> paths) {
        AttributesBuilder attributes = Attributes.builder();
        paths.forEach((name, path) -> record.field(path).ifPresent(value -> attributes.put(name, value)));
        return attributes;
    }

    /** Claims that the trace was sampled, which the record does not say, since an SDK may drop the logs of others. */
    private static Context trace(AuditRecord record) {
        SpanContext span = SpanContext.create(
                record.field("trace.id").orElse(""),
                record.field("span.id").orElse(""),
                TraceFlags.getSampled(),
                TraceState.getDefault());
        return span.isValid() ? Context.root().with(Span.wrap(span)) : Context.root();
    }

    private static Map.Entry<String, String> same(String name) {
        return entry(name, name);
    }
}
