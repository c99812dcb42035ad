package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.config.Expansion;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.config.ValueSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.ConfigValue;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Settings from MicroProfile Config. */
record MicroProfileSource(Config config) implements SettingsSource {
    private static final String PREFIX = "counterfoil.";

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
        if (value.isEmpty() && name.startsWith(PREFIX)) {
            // An expression that cannot be expanded reads as absent, which would quietly drop a key or a mask.
            ConfigValue raw = config.getConfigValue(name);
            if (raw.getValue() == null
                    && raw.getRawValue() != null
                    && !raw.getRawValue().isBlank()) {
                throw Expansion.failure(name);
            }
        }
        return value;
    }

    @Override
    public Optional<String> value(String name, ValueSyntax syntax) {
        if (syntax.equals(ValueSyntax.PLAIN)) {
            return value(name);
        }
        boolean expands = config.getOptionalValue(Config.PROPERTY_EXPRESSIONS_ENABLED, Boolean.class)
                .orElse(true);
        return expands ? Expansion.of(name, syntax, this::written, this::value) : written(name);
    }

    /** Leaves out the keys of other profiles. Some implementations list the active one's only with their prefix. */
    @Override
    public Iterable<String> names() {
        List<String> names = new ArrayList<>();
        for (String name : config.getPropertyNames()) {
            String key = name.substring(name.indexOf('.') + 1);
            if (!name.startsWith("%")) {
                names.add(name);
            } else if (key.startsWith(PREFIX) && written(key).isPresent()) {
                names.add(key);
            }
        }
        return names;
    }

    /** Returns a setting's text in the active profile, before any expansion. */
    private Optional<String> written(String name) {
        return Optional.ofNullable(config.getConfigValue(name).getRawValue())
                .or(() -> isWrittenEmpty(name) ? Optional.of("") : Optional.empty());
    }

    /** Payara's implementation shows an empty value only in its source. */
    private boolean isWrittenEmpty(String name) {
        String profiled = config.getOptionalValue(Config.PROFILE, String.class)
                .map(profile -> "%" + profile + "." + name)
                .orElse(name);
        for (ConfigSource source : config.getConfigSources()) {
            if ("".equals(source.getValue(name)) || "".equals(source.getValue(profiled))) {
                return true;
            }
        }
        return false;
    }
}
