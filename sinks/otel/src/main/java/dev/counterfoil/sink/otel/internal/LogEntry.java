package dev.counterfoil.sink.otel.internal;

import static java.util.Map.entry;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.internal.policy.Severity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A record as a log record. The body is its exact JSON, and the attributes are the few fields to search by: named as
 * the semantic conventions have them, or else as the record does.
 */
record LogEntry(
        Instant time,
        Severity severity,
        String body,
        Map<String, String> texts,
        Map<String, Long> numbers,
        Map<String, String> resource,
        Optional<SpanIds> span) {

    /** The span is sent as sampled, which the record does not say, since an SDK may drop the logs of other spans. */
    record SpanIds(String traceId, String spanId) {}

    private static final Pattern TRACE_ID = Pattern.compile("(?!0+$)[0-9a-f]{32}");
    private static final Pattern SPAN_ID = Pattern.compile("(?!0+$)[0-9a-f]{16}");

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
    private static final Map<String, String> RESOURCE =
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

    /** Returns an entry from the same resource that no working receiver has a reason to refuse. */
    LogEntry probe() {
        String text = "Counterfoil checks that this receiver accepts logs";
        return new LogEntry(Instant.now(), Severity.DEBUG, text, Map.of(), Map.of(), resource, Optional.empty());
    }

    private static LogEntry of(AuditRecord record) {
        Map<String, String> resource = fields(record, RESOURCE, text -> text);
        resource.putIfAbsent("service.name", "unknown_service:java"); // It is required, and a tombstone has none.
        return new LogEntry(
                record.timestamp(),
                Severity.valueOf(record.field("log.level").orElse("info").toUpperCase(Locale.ROOT)),
                record.json(),
                fields(record, TEXTS, text -> text),
                fields(record, NUMBERS, Long::valueOf),
                resource,
                span(record));
    }

    private static <T> Map<String, T> fields(
            AuditRecord record, Map<String, String> paths, Function<String, T> parser) {
        Map<String, T> attributes = new TreeMap<>();
        paths.forEach((name, path) -> record.field(path).ifPresent(value -> attributes.put(name, parser.apply(value))));
        return attributes;
    }

    private static Optional<SpanIds> span(AuditRecord record) {
        String traceId = record.field("trace.id").orElse("");
        String spanId = record.field("span.id").orElse("");
        return TRACE_ID.matcher(traceId).matches() && SPAN_ID.matcher(spanId).matches()
                ? Optional.of(new SpanIds(traceId, spanId))
                : Optional.empty();
    }

    private static Map.Entry<String, String> same(String name) {
        return entry(name, name);
    }
}
