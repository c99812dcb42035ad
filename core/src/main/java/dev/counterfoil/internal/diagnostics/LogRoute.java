package dev.counterfoil.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.jspecify.annotations.Nullable;

/**
 * A logger with the level and the handlers that it had at one moment.
 *
 * <p>The JDK's log manager removes and closes all handlers in a shutdown hook, which runs beside the hook that delivers
 * the last records. So during the exit, messages go straight to the handlers from before it, and to standard error if
 * one of those is closed.
 */
public final class LogRoute {
    private final Logger logger;
    private final List<Handler> handlers = new ArrayList<>();
    private final Level threshold;
    private final boolean reachesRoot;

    public LogRoute(Logger logger) {
        this.logger = logger;
        Logger each = logger;
        while (each != null) {
            handlers.addAll(List.of(each.getHandlers()));
            if (!each.getUseParentHandlers()) {
                break;
            }
            each = each.getParent();
        }
        handlers.removeIf(HandlerHold.class::isInstance);
        reachesRoot = each == null;
        threshold = levelOf(logger);
    }

    /** Returns the route as it is now or, once the JDK is taking it apart, this one. */
    public LogRoute refreshed() {
        LogRoute now = new LogRoute(logger);
        return isBeingReset() ? this : now;
    }

    public List<Handler> handlers() {
        return List.copyOf(handlers);
    }

    /** Tells whether messages come out although there is no handler: on standard error, or through a subclass. */
    public boolean needsNoHandler() {
        return handlers.isEmpty() && (reachesRoot || logger.getClass() != Logger.class);
    }

    public boolean isLoggable(Level level) {
        return isBeingReset() ? level.intValue() >= threshold.intValue() : logger.isLoggable(level);
    }

    public void log(Level level, String message) {
        if (!isLoggable(level)) {
            return;
        }
        if (handlers.isEmpty() && reachesRoot && logger.getClass() == Logger.class) {
            System.err.println(message);
        } else if (isBeingReset()) {
            publish(new LogRecord(level, message));
        } else {
            // Naming the source spares the logger a walk of the stack.
            logger.logp(level, logger.getName(), null, message);
        }
    }

    static boolean isJdkLogManager() {
        return LogManager.getLogManager().getClass() == LogManager.class;
    }

    private void publish(LogRecord record) {
        record.setLoggerName(logger.getName());
        record.setSourceClassName(logger.getName());
        if (!passes(logger.getFilter(), record)) {
            return;
        }
        boolean missed = false;
        for (Handler handler : handlers) {
            handler.publish(record);
            // A closed stream handler turns down what its level and its filter let through. A console stays open.
            missed |= handler instanceof StreamHandler
                    && !handler.isLoggable(record)
                    && record.getLevel().intValue() >= handler.getLevel().intValue()
                    && passes(handler.getFilter(), record);
        }
        if (missed) {
            System.err.println(record.getMessage());
        }
    }

    private static boolean passes(@Nullable Filter filter, LogRecord record) {
        return filter == null || filter.isLoggable(record);
    }

    /** Another log manager may ignore the JDK's hook. Liberty's does not, which shows in the root logger. */
    private static boolean isBeingReset() {
        return JvmExit.isUnderWay()
                && (isJdkLogManager() || Logger.getLogger("").getHandlers().length == 0);
    }

    private static Level levelOf(@Nullable Logger logger) {
        if (logger == null) {
            return Level.INFO;
        }
        Level own = logger.getLevel();
        return own != null ? own : levelOf(logger.getParent());
    }
}
