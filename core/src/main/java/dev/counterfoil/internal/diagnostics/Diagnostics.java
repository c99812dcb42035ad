package dev.counterfoil.internal.diagnostics;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes Counterfoil's own messages. */
public final class Diagnostics {
    /** The logger's name. It is no parent of {@code counterfoil.audit}, so quieting it leaves the trail alone. */
    public static final String LOGGER = "dev.counterfoil";

    private static final AtomicReference<LogRoute> ROUTE = new AtomicReference<>(new LogRoute(Loggers.named(LOGGER)));

    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);
    private static final int FRAMES = 6;

    private final ConcurrentMap<String, Long> lastWarned = new ConcurrentHashMap<>();

    public static void info(String message) {
        ROUTE.updateAndGet(LogRoute::refreshed).log(Level.INFO, message);
    }

    public static void warn(String message) {
        ROUTE.updateAndGet(LogRoute::refreshed).log(Level.WARNING, message);
    }

    /** Warns at most once a minute about a topic, of which there must be few. */
    public void warnSparingly(String topic, Supplier<String> message) {
        long now = System.nanoTime();
        Long last = lastWarned.putIfAbsent(topic, now);
        if (last == null || (now - last > QUIET_NANOS && lastWarned.replace(topic, last, now))) {
            warn(message.get());
        }
    }

    /** Reports a failure that was kept from the application, without its message, which nothing has masked. */
    public void contained(String doing, Throwable failure) {
        warnSparingly(
                doing,
                () -> "Counterfoil failed while " + doing + "; the application is not affected. "
                        + failure.getClass().getName()
                        + Stream.of(failure.getStackTrace())
                                .limit(FRAMES)
                                .map(frame -> "\n\tat " + frame)
                                .collect(Collectors.joining()));
    }
}
