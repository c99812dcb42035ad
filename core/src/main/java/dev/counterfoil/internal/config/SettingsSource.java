package dev.counterfoil.internal.config;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where settings come from. */
public interface SettingsSource {

    Optional<String> value(String name);

    /** Returns a value with the parts that its syntax claims left as written. For sources that expand expressions. */
    default Optional<String> value(String name, ValueSyntax syntax) {
        return value(name);
    }

    /** Returns the names that are set, environment variables under their own spelling. */
    Iterable<String> names();

    static SettingsSource of(Map<String, String> values) {
        return of(name -> Optional.ofNullable(values.get(name)), values.keySet());
    }

    static SettingsSource of(Function<String, Optional<String>> values, Iterable<String> names) {
        return new SettingsSource() {
            @Override
            public Optional<String> value(String name) {
                return values.apply(name);
            }

            @Override
            public Iterable<String> names() {
                return names;
            }
        };
    }

    /** Returns system properties, then the environment as MicroProfile Config would read it. */
    static SettingsSource system() {
        SettingsSource properties = of(
                name -> Optional.ofNullable(System.getProperty(name)),
                System.getProperties().stringPropertyNames());
        return properties.orElse(environment(System.getenv()));
    }

    static SettingsSource environment(Map<String, String> variables) {
        return of(
                name -> Stream.of(name, name.replaceAll("[^A-Za-z0-9]", "_"), variableName(name))
                        .map(variables::get)
                        .filter(Objects::nonNull)
                        .findFirst(),
                variables.keySet());
    }

    /** Returns the environment variable that stands for a key. */
    static String variableName(String name) {
        return name.replaceAll("[^A-Za-z0-9]", "_").toUpperCase(Locale.ROOT);
    }

    default SettingsSource orElse(SettingsSource fallback) {
        Set<String> names = new LinkedHashSet<>();
        names().forEach(names::add);
        fallback.names().forEach(names::add);
        SettingsSource first = this;
        return new SettingsSource() {
            @Override
            public Optional<String> value(String name) {
                return value(name, ValueSyntax.PLAIN);
            }

            @Override
            public Optional<String> value(String name, ValueSyntax syntax) {
                return first.value(name, syntax).or(() -> fallback.value(name, syntax));
            }

            @Override
            public Iterable<String> names() {
                return names;
            }
        };
    }
}
