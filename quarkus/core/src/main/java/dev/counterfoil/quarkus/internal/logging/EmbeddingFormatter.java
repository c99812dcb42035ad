package dev.counterfoil.quarkus.internal.logging;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.adapter.Trail;
import java.util.List;
import java.util.Objects;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jboss.logmanager.ExtFormatter;
import org.jboss.logmanager.ExtHandler;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.JsonFormatter;

/** A JSON log formatter that writes a record as a member of the line, and the record's action as the message. */
public final class EmbeddingFormatter extends ExtFormatter.Delegating {
    /** The key that names the member. */
    public static final String KEY = "counterfoil.log.json-field";

    private static final String LOGGER = "counterfoil.audit";

    private final String member;

    private EmbeddingFormatter(JsonFormatter original, String field) {
        super(original);
        this.member = ",\"" + field + "\":";
    }

    /**
     * Wraps the JSON formatter of each handler that records reach.
     *
     * @throws IllegalArgumentException if the name is not a plain one
     */
    public static void install(String field) {
        if (!field.matches("[\\w.@-]+") || field.equals("message")) {
            throw new IllegalArgumentException(
                    KEY + " is \"" + field + "\"; allowed: a name of letters, digits and _.@-, other than message");
        }
        List<Handler> handlers = Stream.iterate(Logger.getLogger(LOGGER), Objects::nonNull, Logger::getParent)
                .flatMap(logger -> withNested(logger.getHandlers()))
                .distinct()
                .toList();
        boolean found = false;
        for (Handler handler : handlers) {
            Formatter formatter = handler.getFormatter();
            if (formatter instanceof JsonFormatter json) {
                handler.setFormatter(new EmbeddingFormatter(json, field));
                found = true;
            }
        }
        if (!found) {
            Trail.warn(
                    KEY
                            + " has no effect, since no log handler writes JSON. Add quarkus-logging-json and turn it on, or remove the key.");
        }
    }

    @Override
    public String format(ExtLogRecord line) {
        String json = line.getMessage();
        // A line of the text format begins with a bracket.
        if (!LOGGER.equals(line.getLoggerName()) || json == null || !json.startsWith("{")) {
            return super.format(line);
        }
        String action;
        try {
            action = AuditRecord.parse(json).field("event.action").orElse("");
        } catch (IllegalArgumentException notARecord) {
            return super.format(line);
        }
        ExtLogRecord summary = new ExtLogRecord(line);
        summary.setMessage(action, ExtLogRecord.FormatStyle.NO_FORMAT);
        StringBuilder text = new StringBuilder(super.format(summary));
        return text.insert(text.lastIndexOf("}"), member + json).toString();
    }

    private static Stream<Handler> withNested(Handler[] handlers) {
        return Stream.of(handlers)
                .flatMap(handler -> handler instanceof ExtHandler outer
                        ? Stream.concat(Stream.of(handler), withNested(outer.getHandlers()))
                        : Stream.of(handler));
    }
}
