package dev.counterfoil.internal.adapter;

import dev.counterfoil.internal.delivery.EventLoops;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.diagnostics.HandlerHold;
import dev.counterfoil.internal.diagnostics.Loggers;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.log.LogSink;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Stops an engine at the JVM's exit, while its server may still be taking requests.
 *
 * <p>The application may be stopping that server in a hook of its own, or may leave it running until the JVM halts. So
 * this hook first goes on recording for a moment, then holds new requests back, and only then stops the engine. Without
 * Counterfoil the JVM would have halted by then, and those requests would not have run either.
 */
final class ExitHook {
    private static final Duration QUIET = Duration.ofMillis(100);
    private static final Duration FOR_NEW_REQUESTS = Duration.ofSeconds(2);
    private static final Duration FOR_RUNNING_WORK = Duration.ofSeconds(1);
    private static final Duration FOR_THE_HALT = Duration.ofSeconds(2);
    private static final long POLL_MILLIS = 10;

    private final Engine engine;
    private final Thread thread = new Thread(this::stop, "counterfoil-exit");
    private final HandlerHold logFiles = new HandlerHold(this::stop);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean exiting;
    private volatile long lastRequest;
    private volatile boolean holding;
    private volatile long stoppedAt;

    ExitHook(Engine engine) {
        this.engine = engine;
    }

    void install() {
        try {
            Runtime.getRuntime().addShutdownHook(thread);
        } catch (IllegalStateException exiting) { // As for a client that is first used in the application's own hook.
            Diagnostics.warn("Counterfoil is starting while the JVM exits, so its last records may not be delivered."
                    + " Use the audited client or server once before then, so that Counterfoil is running.");
            return;
        }
        logFiles.protect(Loggers.named(LogSink.LOGGER));
    }

    /** Stops the engine now, since its server is stopping. Grizzly takes requests for a moment longer, so they are held. */
    void stopEarly() {
        holding = true;
        exiting = true;
        closeEngine();
        logFiles.release();
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds the engine closed.
        }
    }

    /** Returns at once, unless the request could no longer be recorded. Then it waits a while for the JVM to halt. */
    void admitRequest() {
        if (!exiting) {
            return;
        }
        lastRequest = System.nanoTime();
        if (holding && !EventLoops.isCurrentThread()) {
            try {
                stopped.await();
                TimeUnit.NANOSECONDS.sleep(stoppedAt + FOR_THE_HALT.toNanos() - System.nanoTime());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Runs in this hook and in the JDK's hook for logging. Whichever is second waits for the first. */
    private synchronized void stop() {
        lastRequest = System.nanoTime();
        exiting = true;
        try {
            awaitUntil(FOR_NEW_REQUESTS, () -> System.nanoTime() - lastRequest > QUIET.toNanos() && isIdle());
            long heldFrom = System.nanoTime();
            holding = true;
            // A request that was admitted a moment ago may not have begun yet.
            boolean recent = heldFrom - lastRequest <= QUIET.toNanos();
            awaitUntil(FOR_RUNNING_WORK, () -> (!recent || System.nanoTime() - heldFrom > QUIET.toNanos()) && isIdle());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            closeEngine();
        }
    }

    private void closeEngine() {
        try {
            engine.close();
        } finally {
            stoppedAt = System.nanoTime();
            stopped.countDown();
        }
    }

    private boolean isIdle() {
        return engine.http().map(http -> http.recorder().running()).orElse(0L) == 0;
    }

    private void awaitUntil(Duration limit, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (stopped.getCount() > 0 && !condition.getAsBoolean() && System.nanoTime() - start < limit.toNanos()) {
            Thread.sleep(POLL_MILLIS);
        }
    }
}
