package dev.counterfoil.sink.jdbc.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.diagnostics.Loggers;
import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs each batch as one local transaction, within a time limit.
 *
 * <p>A JDBC call ignores interrupts and may never return, so the calls run on a second thread while the caller waits.
 * That thread is freed by aborting its connection, never by an interrupt, which would close an embedded H2's file.
 */
final class BatchWriter {
    private static final Logger LOG = Loggers.named(Diagnostics.LOGGER);
    private static final Duration CLOSING_TIME = Duration.ofSeconds(2);

    private final Connections connections;
    private final Tables tables;
    private final Duration timeout;
    private final ThreadPoolExecutor worker;
    private volatile @Nullable Connection inUse;

    BatchWriter(Connections connections, Tables tables, Duration timeout) {
        this.connections = connections;
        this.tables = tables;
        this.timeout = timeout;
        this.worker = new ThreadPoolExecutor(1, 1, 0, MILLISECONDS, new LinkedBlockingQueue<>(), task -> {
            // A thread's inherited values could hold the transaction or the request of whoever started it.
            Thread thread = new Thread(null, muted(task), "counterfoil-jdbc-connection", 0, false);
            thread.setDaemon(true);
            return thread;
        });
    }

    void insert(List<Row> rows) throws RejectedException, SQLException, InterruptedException {
        AtomicBoolean abandoned = new AtomicBoolean();
        FutureTask<Boolean> batch = new FutureTask<>(() -> {
            transact(rows, abandoned);
            return true;
        });
        worker.execute(batch);
        try {
            batch.get(timeout.toMillis(), MILLISECONDS);
        } catch (ExecutionException e) {
            Throwable failure = requireNonNullElse(e.getCause(), e);
            if (failure instanceof BatchUpdateException refusal && SqlErrors.isOfARecord(refusal)) {
                throw new RejectedException("The database refused the record: " + reason(failure), null);
            }
            if (failure instanceof UnsupportedDatabaseException unsupported) {
                throw unsupported;
            }
            throw new SQLException("Cannot write to the database: " + reason(failure));
        } catch (TimeoutException e) {
            throw new SQLTimeoutException("The database did not answer within " + timeout.toSeconds() + " s");
        } finally {
            if (!batch.isDone()) {
                abandoned.set(true);
                worker.remove(batch);
                abort();
            }
        }
    }

    void close() {
        if (worker.isShutdown()) {
            return;
        }
        abort();
        worker.execute(() -> quietly(connections::close));
        worker.shutdown();
        try {
            if (!worker.awaitTermination(CLOSING_TIME.toMillis(), MILLISECONDS)) {
                Diagnostics.warn(
                        "The jdbc sink's thread is still waiting for the database. It ends when that call returns.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A data source may be an audited bean, whose calls from here would cause records without end. */
    private static Runnable muted(Runnable task) {
        return () -> {
            Scope.mute();
            task.run();
        };
    }

    private void transact(List<Row> rows, AtomicBoolean abandoned) throws SQLException {
        Connection connection = connections.take();
        boolean autoCommit = true;
        boolean committed = false;
        inUse = connection;
        try {
            autoCommit = connection.getAutoCommit();
            connection.setAutoCommit(false);
            if (abandoned.get()) {
                return; // The time ran out while connecting, when there was nothing to abort.
            }
            tables.insert(connection, rows);
            connection.commit();
            committed = true;
        } finally {
            release(connection, autoCommit, committed);
        }
    }

    /** Leaves the connection as it was found, since not every pool resets one. */
    private void release(Connection connection, boolean autoCommit, boolean committed) {
        try {
            if (!committed) {
                connection.rollback();
            }
            connection.setAutoCommit(autoCommit);
        } catch (SQLException | RuntimeException e) {
            // A pool that does not validate, as Payara's by default, would otherwise lend the broken connection for
            // ever.
            abort();
        }
        // Waits for an abort under way, which must not hit the pool's next borrower.
        synchronized (this) {
            inUse = null;
        }
        quietly(committed ? () -> connections.giveBack(connection) : connection::close);
    }

    private synchronized void abort() {
        Connection connection = inUse;
        if (connection != null) {
            quietly(() -> connection.abort(Runnable::run));
        }
    }

    private String reason(Throwable failure) {
        return SqlErrors.describe(failure, connections::hideCredentials);
    }

    /** Runs a step of cleaning up, whose failure would only hide the outcome of the batch. */
    private void quietly(Step step) {
        try {
            step.run();
        } catch (SQLException | RuntimeException e) {
            LOG.log(Level.FINE, () -> "Cannot release a database connection: " + reason(e));
        }
    }

    private interface Step {
        void run() throws SQLException;
    }
}
