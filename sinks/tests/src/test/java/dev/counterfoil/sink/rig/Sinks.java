package dev.counterfoil.sink.rig;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.ClientSettings;
import dev.counterfoil.internal.config.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Finds and opens sinks as Counterfoil does, and closes them after the test. */
public final class Sinks implements AfterEachCallback {
    private final List<AuditSink> opened = new ArrayList<>();
    private final Map<String, Object> beans = new HashMap<>();

    /** Offers a bean by name, or as the default one if the name is empty. */
    public Sinks withBean(String name, Object bean) {
        beans.put(name, bean);
        return this;
    }

    /** Opens a destination's sink. The further settings alternate between a short name and its value. */
    public AuditSink open(Destination destination, String... more) {
        return open(destination.sink(), destination.settings(), more);
    }

    public AuditSink open(String name, String... settings) {
        return open(name, Map.of(), settings);
    }

    private AuditSink open(String name, Map<String, String> base, String... more) {
        String prefix = "counterfoil." + name + ".";
        Map<String, String> values = new HashMap<>(base);
        for (int i = 0; i < more.length; i += 2) {
            values.put(prefix + more[i], more[i + 1]);
        }
        AuditSink sink = find(name, Sinks.class.getClassLoader());
        sink.open(new Application(prefix, Settings.of(values), beans));
        opened.add(sink);
        return sink;
    }

    public static AuditSink find(String name, ClassLoader loader) {
        return ServiceLoader.load(AuditSink.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .filter(sink -> sink.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        opened.forEach(AuditSink::close);
    }

    /** What a sink sees of an application. */
    public record Application(String prefix, Settings values, Map<String, Object> beans)
            implements AuditSink.Context, ClientSettings {

        @Override
        public Map<String, String> asWritten(String group, Set<String> providers) {
            return values.asWritten(prefix + group + ".", providers);
        }

        @Override
        public Optional<String> setting(String key) {
            return values.text(prefix + key);
        }

        @Override
        public Map<String, String> settings(String group) {
            return values.under(prefix + group + ".");
        }

        @Override
        public <T> Optional<T> bean(Class<T> type) {
            return bean(type, "");
        }

        @Override
        public <T> Optional<T> bean(Class<T> type, String name) {
            return Optional.ofNullable(beans.get(name)).filter(type::isInstance).map(type::cast);
        }
    }
}
