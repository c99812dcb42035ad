package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.config.SettingsSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.ConfigValue;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;

/** Settings from MicroProfile Config. */
record MicroProfileSource(Config config) implements SettingsSource {

    static Optional<SettingsSource> find() {
        try {
            ConfigProviderResolver.instance();
        } catch (IllegalStateException noImplementation) {
            return Optional.empty();
        }
        return Optional.of(new MicroProfileSource(ConfigProvider.getConfig()));
    }

    @Override
    public Optional<String> value(String name) {
        Optional<String> value = config.getOptionalValue(name, String.class);
        if (value.isEmpty() && name.startsWith("counterfoil.")) {
            // An expression that cannot be expanded reads as absent, which would quietly drop a key or a mask.
            ConfigValue raw = config.getConfigValue(name);
            if (raw.getValue() == null
                    && raw.getRawValue() != null
                    && !raw.getRawValue().isBlank()) {
                throw new IllegalArgumentException(name + " holds a ${...} expression that cannot be expanded");
            }
        }
        return value;
    }

    @Override
    public Iterable<String> names() {
        List<String> names = new ArrayList<>();
        // Some implementations list a key of the active profile only with its %profile. prefix.
        config.getPropertyNames()
                .forEach(name -> names.add(name.startsWith("%") ? name.substring(name.indexOf('.') + 1) : name));
        return names;
    }
}
