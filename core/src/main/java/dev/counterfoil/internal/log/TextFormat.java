package dev.counterfoil.internal.log;

import dev.counterfoil.internal.json.JsonValue;
import java.util.Locale;
import java.util.Optional;

/** Shows a record as one line for people: {@code >>>} on entry, {@code <<<} on exit, nested calls indented. */
final class TextFormat {
    private static final int MAX_INDENT = 16;

    private final JsonValue record;
    private final StringBuilder line = new StringBuilder();

    private TextFormat(JsonValue record) {
        this.record = record;
    }

    static String line(JsonValue record) {
        TextFormat format = new TextFormat(record);
        format.write();
        return escape(format.line);
    }

    private void write() {
        boolean start = field("counterfoil.phase").isPresent();
        Optional<String> nanos = field("event.duration");
        line.append('[').append(field("http.request.id").orElse("-")).append("] ");
        line.append("  "
                .repeat(Math.min(
                        MAX_INDENT,
                        field("counterfoil.depth").map(Integer::parseInt).orElse(0))));
        line.append(start ? ">>> " : nanos.isPresent() ? "<<< " : "--- ");
        writeSubject();
        if (nanos.isPresent()) {
            line.append(' ')
                    .append(field("http.response.status_code")
                            .or(() -> field("event.outcome"))
                            .orElse(""));
            line.append(String.format(Locale.ROOT, " %.1f ms", Long.parseLong(nanos.get()) / 1e6));
        }
        field("counterfoil.slow").ifPresent(slow -> line.append(" SLOW"));
        add("user", "user.name");
        add("client", "client.ip");
        add("target", "counterfoil.target");
        add("message", "message");
        add("arguments", "counterfoil.arguments");
        add("result", "counterfoil.result");
        add("request", "http.request.body.content");
        add("response", "http.response.body.content");
        add("changes", "counterfoil.changes");
        add("details", "counterfoil.details");
        add("labels", "labels");
        add("transaction", "counterfoil.transaction");
        add("ending", "counterfoil.ending");
        add("sample", "counterfoil.sample_rate");
        add("error", "error.type");
        add("reason", "error.message");
        add("stack", "error.stack_trace");
    }

    private void writeSubject() {
        Optional<String> path = field("url.path");
        if (path.isEmpty()) {
            line.append(field("event.action").orElse(""));
            return;
        }
        line.append(field("http.request.method").orElse("")).append(' ');
        field("url.scheme").ifPresent(scheme -> line.append(scheme).append("://"));
        field("url.domain").ifPresent(line::append);
        field("url.port").ifPresent(port -> line.append(':').append(port));
        line.append(path.get());
        field("url.query").ifPresent(query -> line.append('?').append(query));
    }

    /** Text with a space is quoted, so that a user's words cannot pass for another field. Bodies stay legible. */
    private void add(String label, String path) {
        record.at(path).ifPresent(value -> {
            String text = value.text();
            boolean quoted = value instanceof JsonValue.Text && (text.contains(" ") || text.startsWith("'"));
            line.append(' ').append(label).append('=');
            line.append(quoted ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'" : text);
        });
    }

    private Optional<String> field(String path) {
        return record.at(path).map(JsonValue::text);
    }

    private static String escape(CharSequence text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.chars().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    safe.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : c == '\t' ? "\\t" : "\\u%04x".formatted(c));
                default -> safe.append((char) c);
            }
        });
        return safe.toString();
    }
}
