package dev.counterfoil;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * A destination for records.
 *
 * <p>Sinks are found as CDI beans and by {@link ServiceLoader}, and are used when {@code counterfoil.sinks} names them.
 * Each has a thread of its own for {@link #write}, so it may block and need not be thread-safe.
 */
public interface AuditSink {

    /**
     * Returns the name by which {@code counterfoil.sinks} selects this sink, which cannot be {@code log} or
     * {@code journal}. Its settings stand under {@code counterfoil.<name>}, beside Counterfoil's own.
     */
    String name();

    /**
     * Reads and checks the sink's settings, once, before any other call. The application is waiting to start, so
     * connecting belongs in {@link #write}. An exception stops start-up.
     */
    default void open(Context context) {}

    /**
     * Delivers records in order, and returns only when the destination has accepted them all.
     *
     * @throws RejectedException if the destination will never accept one of them. Counterfoil then offers them singly
     *     and sets aside each that is rejected again.
     * @throws Exception for any other failure. The same records are offered again after a pause, so a destination may
     *     see a record twice. The message is logged and must not hold a secret.
     */
    void write(List<AuditRecord> records) throws Exception;

    /**
     * Releases the sink's resources, once, after the last write. A write that outlasts the shutdown timeout is
     * interrupted, and may still be running.
     */
    default void close() {}

    /** What a sink can ask of the application, until the sink is closed. Counterfoil may add methods to it. */
    interface Context {

        /** Returns the value of {@code counterfoil.<sink name>.<key>}. Keys not asked for in open draw a warning. */
        Optional<String> setting(String key);

        /**
         * Returns every {@code counterfoil.<sink name>.<group>.<key>} setting, by its key, which may have dots. Each
         * underscore of an environment variable arrives as a dot.
         */
        Map<String, String> settings(String group);

        /** Returns the application's default CDI bean of a type, if there is a container and exactly one such bean. */
        <T> Optional<T> bean(Class<T> type);

        /** Returns the application's CDI bean of a type and name, if there is a container and such a bean. */
        <T> Optional<T> bean(Class<T> type, String name);
    }

    /** Says that trying again cannot help, because the fault is in a record and not in the destination. */
    final class RejectedException extends Exception {
        private static final long serialVersionUID = 1L;

        /** Creates the exception with the destination's reason, which is logged and must not hold a secret. */
        public RejectedException(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }
}
