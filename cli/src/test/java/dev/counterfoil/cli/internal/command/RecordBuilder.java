package dev.counterfoil.cli.internal.command;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.Timestamps;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a record for a test, field by field. */
final class RecordBuilder {
    static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

    private final JsonValue.Members record = new JsonValue.Members(new LinkedHashMap<>());
    private final String id;

    RecordBuilder(String kind, String id, String action) {
        this.id = id;
        at(0).with("event.id", id).with("event.action", action).with("event.outcome", "success");
        with("counterfoil.format", 1).with("counterfoil.kind", kind);
    }

    /** Returns an exchange of one millisecond, whose request id is its own id. */
    static RecordBuilder http(String id, String method, String path, int status) {
        return new RecordBuilder("http", id, method + " " + path)
                .exchange(method, path, status)
                .request(id)
                .took(1);
    }

    static RecordBuilder call(String id, String action, RecordBuilder parent) {
        return new RecordBuilder("call", id, action).under(parent).took(1);
    }

    /** Returns a committed change to an entity, whose diff is JSON with single quotes. */
    static RecordBuilder change(String id, String action, String target, String diff, RecordBuilder parent) {
        return new RecordBuilder("change", id, action)
                .under(parent)
                .with("counterfoil.target", target)
                .withJson("counterfoil.changes", diff.replace('\'', '"'))
                .with("counterfoil.transaction", "committed");
    }

    /** Makes this a change that a large transaction wrote early, and returns the later record with its outcome. */
    RecordBuilder outcomeLater(String outcome, RecordBuilder parent) {
        with("counterfoil.transaction", "unknown").with("counterfoil.details.outcome_id", "outcome-" + id);
        return new RecordBuilder("event", "outcome-" + id, "counterfoil.transaction")
                .under(parent)
                .with("counterfoil.transaction", outcome);
    }

    RecordBuilder about(String... subjects) {
        return put(
                List.of("counterfoil", "subjects"),
                new JsonValue.Items(
                        Stream.of(subjects).<JsonValue>map(JsonValue.Text::new).toList()));
    }

    RecordBuilder exchange(String method, String path, int status) {
        return with("event.outcome", status < 400 ? "success" : "failure")
                .with("url.path", path)
                .with("http.request.method", method)
                .with("http.response.status_code", status);
    }

    RecordBuilder under(RecordBuilder parent) {
        for (String shared : List.of("http.request.id", "user.name", "service.name", "service.node.name", "trace.id")) {
            parent.record.at(shared).ifPresent(value -> with(shared, value.text()));
        }
        return with("counterfoil.parent", parent.id);
    }

    RecordBuilder request(String requestId) {
        return with("http.request.id", requestId);
    }

    RecordBuilder at(double millisAfterNoon) {
        return with("@timestamp", Timestamps.format(NOON.plusNanos(Math.round(millisAfterNoon * 1000) * 1000)));
    }

    RecordBuilder took(double millis) {
        return with("event.duration", Math.round(millis * 1_000_000));
    }

    RecordBuilder failed(String type, String message) {
        return with("event.outcome", "failure").with("error.type", type).with("error.message", message);
    }

    RecordBuilder header(String side, String name, String value) {
        return put(List.of("http", side, "header", name), new JsonValue.Items(List.of(new JsonValue.Text(value))));
    }

    RecordBuilder body(String side, String type, String content) {
        return header(side, "content-type", type)
                .with("http." + side + ".body.content", content)
                .with("http." + side + ".body.bytes", content.length())
                .with("counterfoil." + side + "_body", "complete");
    }

    /** Returns the record that durable delivery writes before this one. */
    RecordBuilder start() {
        RecordBuilder start = new RecordBuilder(text("counterfoil.kind"), "start-" + id, text("event.action"));
        for (String known : List.of(
                "@timestamp",
                "url.path",
                "http.request.id",
                "http.request.method",
                "user.name",
                "counterfoil.target",
                "counterfoil.parent")) {
            record.at(known).ifPresent(value -> start.with(known, value.text()));
        }
        record.at("counterfoil.changes").ifPresent(diff -> start.withJson("counterfoil.changes", diff.text()));
        return start.with("event.outcome", "unknown")
                .with("counterfoil.phase", "start")
                .with("counterfoil.end_id", id);
    }

    RecordBuilder with(String path, String text) {
        return put(List.of(path.split("\\.", -1)), new JsonValue.Text(text));
    }

    RecordBuilder with(String path, long number) {
        return withJson(path, Long.toString(number));
    }

    RecordBuilder without(String member) {
        record.members().remove(member);
        return this;
    }

    RecordBuilder withJson(String path, String json) {
        return put(List.of(path.split("\\.", -1)), JsonValue.parse(json));
    }

    static String quoted(String text) {
        return new JsonWriter(new Bytes(16)).string(text).bytes().toString();
    }

    @Override
    public String toString() {
        // As in the schema, the library's own fields come last.
        record.members().put("counterfoil", record.members().remove("counterfoil"));
        return record.text();
    }

    private String text(String path) {
        return record.at(path).orElseThrow().text();
    }

    private RecordBuilder put(List<String> path, JsonValue value) {
        Map<String, JsonValue> members = record.members();
        for (String name : path.subList(0, path.size() - 1)) {
            JsonValue next = members.computeIfAbsent(name, unused -> new JsonValue.Members(new LinkedHashMap<>()));
            members = ((JsonValue.Members) next).members();
        }
        members.put(path.get(path.size() - 1), value);
        return this;
    }
}
