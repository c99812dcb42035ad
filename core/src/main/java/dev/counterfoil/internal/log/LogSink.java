package dev.counterfoil.internal.log;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.delivery.sink.SinkNames;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.diagnostics.LogRoute;
import dev.counterfoil.internal.diagnostics.Loggers;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.EncodedRecord;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;

/** Writes each record as the message of the logger {@code counterfoil.audit}. */
public final class LogSink implements AuditSink {
    /** The values of {@code counterfoil.log.format}. */
    public enum Style {
        JSON,
        TEXT
    }

    public static final Key<Style> FORMAT = Key.of("counterfoil.log.format", "json", Format.choice(Style.class));

    public static final String LOGGER = "counterfoil.audit";

    private final Style style;
    private LogRoute route = new LogRoute(Loggers.named(LOGGER));
    private Optional<String> obstacle = Optional.empty();

    public LogSink(Style style) {
        this.style = style;
    }

    @Override
    public String name() {
        return SinkNames.LOG;
    }

    @Override
    public void open(Context context) {
        inspectLogging();
    }

    @Override
    public void write(List<AuditRecord> records) {
        boolean unicode = inspectLogging().keepUnicode();
        for (AuditRecord record : records) {
            Level level = record instanceof EncodedRecord encoded ? levelOf(encoded.severity()) : Level.INFO;
            if (route.isLoggable(level)) {
                String line = style == Style.JSON ? record.json() : TextFormat.line(JsonValue.parse(record.json()));
                route.log(level, unicode ? line : toAscii(line));
            }
        }
    }

    /** Runs for each batch, since logging can be configured anew at any time. Warns once of each new obstacle. */
    private LogOutputs inspectLogging() {
        route = route.refreshed();
        LogOutputs outputs = new LogOutputs(route, Level.INFO);
        Optional<String> found = outputs.obstacle();
        if (found.isPresent() && !found.equals(obstacle)) {
            String warning = "The logger " + LOGGER + " " + found.get() + ", so the log sink discards most records."
                    + " Let the logger and one of its handlers pass INFO.";
            Diagnostics.warn(warning);
            if (new LogOutputs(new LogRoute(Loggers.named(Diagnostics.LOGGER)), Level.WARNING)
                    .obstacle()
                    .isPresent()) {
                System.err.println(warning);
            }
        }
        obstacle = found;
        return outputs;
    }

    /** In JSON such characters stand only in strings, where the escape means the same. */
    private static String toAscii(String line) {
        StringBuilder ascii = new StringBuilder(line.length());
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c < 0x80) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }

    private static Level levelOf(Severity severity) {
        return switch (severity) {
            case TRACE -> Level.FINEST;
            case DEBUG -> Level.FINE;
            case INFO -> Level.INFO;
            case WARN -> Level.WARNING;
            case ERROR -> Level.SEVERE;
        };
    }
}
