package dev.counterfoil.internal.log;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.EncodedRecord;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Writes each record as the message of the logger {@code counterfoil.audit}. */
public final class LogSink implements AuditSink {
    /** The values of {@code counterfoil.log.format}. */
    public enum Style {
        JSON,
        TEXT
    }

    public static final Key<Style> FORMAT = Key.of("counterfoil.log.format", "json", Format.choice(Style.class));

    private final Logger logger = Logger.getLogger("counterfoil.audit");
    private final Style style;

    public LogSink(Style style) {
        this.style = style;
    }

    @Override
    public String name() {
        return Delivery.LOG;
    }

    @Override
    public void open(Context context) {
        if (!logger.isLoggable(Level.INFO)) {
            Diagnostics.warn(
                    "The logger " + logger.getName() + " is above INFO, so the log sink discards most records.");
        }
    }

    @Override
    public void write(List<AuditRecord> records) {
        boolean heard = hasHandlers();
        for (AuditRecord record : records) {
            Level level = record instanceof EncodedRecord encoded ? levelOf(encoded.severity()) : Level.INFO;
            if (logger.isLoggable(level)) {
                String line = style == Style.JSON ? record.json() : TextFormat.line(JsonValue.parse(record.json()));
                if (heard) {
                    // Naming the source spares the logger a walk of the stack.
                    logger.logp(level, logger.getName(), null, line);
                } else {
                    System.err.println(line);
                }
            }
        }
    }

    /** The JDK removes all handlers in a shutdown hook, which races with the one that drains the last records. */
    private boolean hasHandlers() {
        for (Logger each = logger; each != null; each = each.getParent()) {
            // A subclass may well publish without handlers.
            if (each.getHandlers().length > 0 || !each.getUseParentHandlers() || logger.getClass() != Logger.class) {
                return true;
            }
        }
        return false;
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
