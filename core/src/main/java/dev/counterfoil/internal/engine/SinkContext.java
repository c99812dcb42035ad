package dev.counterfoil.internal.engine;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.ClientSettings;
import dev.counterfoil.internal.config.Settings;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A sink's view of the settings under its own name, and of the container. */
record SinkContext(String prefix, Settings source, Beans beans) implements AuditSink.Context, ClientSettings {

    @Override
    public Optional<String> setting(String key) {
        return source.text(prefix + key);
    }

    @Override
    public Map<String, String> settings(String group) {
        return source.under(prefix + group + ".");
    }

    @Override
    public Map<String, String> asWritten(String group, Set<String> providers) {
        return source.asWritten(prefix + group + ".", providers);
    }

    @Override
    public <T> Optional<T> bean(Class<T> type) {
        return beans.find(type, null);
    }

    @Override
    public <T> Optional<T> bean(Class<T> type, String name) {
        return beans.find(type, name);
    }
}
