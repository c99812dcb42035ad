package dev.counterfoil;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.engine.EngineBuilder;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A running audit trail, for use without a container. In a CDI container one is started for you, and can be injected;
 * that one is the container's to close.
 *
 * <p>Counterfoil supplies the only implementation, and may add methods to this interface.
 */
public interface Counterfoil extends AutoCloseable {

    /** Returns a builder whose settings come before those of MicroProfile Config, system properties and environment. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the way to add labels and events to this trail. */
    AuditContext context();

    /**
     * Waits until the sinks have accepted the records finished so far.
     *
     * @return false if the time ran out, or a record was dropped or rejected since the flush before
     */
    boolean flush(Duration timeout);

    /** Delivers what is queued, within {@code counterfoil.shutdown.timeout}, and ends all threads. May be repeated. */
    @Override
    void close();

    /** Collects settings and extensions. Not thread-safe. */
    final class Builder {
        private final Map<String, String> settings = new HashMap<>();
        private final List<AuditSink> sinks = new ArrayList<>();
        private final List<ValueRenderer<?>> renderers = new ArrayList<>();
        private final List<UserResolver> userResolvers = new ArrayList<>();

        private Builder() {}

        /** Sets a key, given by its full name such as {@code counterfoil.sinks}. */
        public Builder set(String key, String value) {
            settings.put(requireNonNull(key, "key"), requireNonNull(value, "value"));
            return this;
        }

        /** Adds a sink. Unless {@code counterfoil.sinks} is set, the sinks added here are the ones used. */
        public Builder sink(AuditSink sink) {
            sinks.add(requireNonNull(sink, "sink"));
            return this;
        }

        /** Adds a renderer. */
        public Builder renderer(ValueRenderer<?> renderer) {
            renderers.add(requireNonNull(renderer, "renderer"));
            return this;
        }

        /** Adds a resolver, to be asked after those added before it. */
        public Builder userResolver(UserResolver resolver) {
            userResolvers.add(requireNonNull(resolver, "resolver"));
            return this;
        }

        /**
         * Opens the sinks and starts the trail.
         *
         * @throws IllegalArgumentException if a setting has a bad value, naming the key, the value and what is allowed
         * @throws UncheckedIOException if the journal cannot be opened
         */
        public Counterfoil build() {
            EngineBuilder builder = new EngineBuilder();
            sinks.forEach(builder::sink);
            renderers.forEach(builder::renderer);
            userResolvers.forEach(builder::userResolver);
            builder.discover();
            builder.override(SettingsSource.of(Map.copyOf(settings)));
            if (!sinks.isEmpty()) {
                builder.defaultSinks(sinks.stream().map(AuditSink::name).toList());
            }
            return builder.start();
        }
    }
}
