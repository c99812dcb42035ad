package dev.counterfoil.internal.diagnostics;

import java.util.List;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * A handler that publishes nothing, and keeps log files open at the JVM's exit until a task has run.
 *
 * <p>Shutdown hooks have no order. But the JDK's hook closes handlers one by one, beginning with the root logger's, so
 * a task that runs in this handler's {@code close} comes before the closing of every later handler.
 */
public final class HandlerHold extends Handler {
    private final Runnable atExit;

    public HandlerHold(Runnable atExit) {
        this.atExit = atExit;
        setLevel(Level.OFF);
    }

    /** Joins the root logger, if any of a logger's handlers needs that. A console does not: closing only flushes it. */
    public void protect(Logger logger) {
        if (!LogRoute.isJdkLogManager()
                || new LogRoute(logger).handlers().stream().allMatch(ConsoleHandler.class::isInstance)) {
            return;
        }
        Logger root = Logger.getLogger("");
        List<Handler> later = Stream.of(root.getHandlers())
                .dropWhile(ConsoleHandler.class::isInstance)
                .toList();
        root.addHandler(this);
        for (Handler handler : later) {
            root.addHandler(handler); // Before the removal, so that no message of another thread is lost.
            root.removeHandler(handler);
        }
    }

    public void release() {
        Logger.getLogger("").removeHandler(this);
    }

    @Override
    public void publish(LogRecord record) {}

    @Override
    public void flush() {}

    /** Also called when the application reads its logging configuration anew, which is no reason to stop. */
    @Override
    public void close() {
        if (JvmExit.isUnderWay()) {
            atExit.run();
        }
    }
}
