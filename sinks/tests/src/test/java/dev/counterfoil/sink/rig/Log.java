package dev.counterfoil.sink.rig;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps all that is logged during a test, by Counterfoil and by the clients, down to the debug level. */
public final class Log extends Handler implements BeforeEachCallback, AfterEachCallback {
    private final Logger root = Logger.getLogger("");
    private final Level usualLevel = root.getLevel();
    private final StringBuilder text = new StringBuilder();

    public synchronized String text() {
        return text.toString();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        root.setLevel(Level.FINE);
        root.addHandler(this);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        root.removeHandler(this);
        root.setLevel(usualLevel);
    }

    @Override
    public synchronized void publish(LogRecord record) {
        text.append(new SimpleFormatter().format(record));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
