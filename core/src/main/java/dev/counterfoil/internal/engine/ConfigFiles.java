package dev.counterfoil.internal.engine;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.config.PropertiesResources;
import dev.counterfoil.internal.config.SettingsSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Reads the files of MicroProfile Config on a server that has no implementation of it, where they would be ignored. */
final class ConfigFiles {
    private static final String NAME = "META-INF/microprofile-config.properties";

    private ConfigFiles() {}

    /** Returns their values as written. Where two files set a key, the first on the class path wins. */
    static SettingsSource read() {
        ClassLoader loader =
                requireNonNullElse(Thread.currentThread().getContextClassLoader(), ConfigFiles.class.getClassLoader());
        Map<String, String> values = new HashMap<>();
        for (Properties file : PropertiesResources.read(loader, NAME)) {
            file.stringPropertyNames().forEach(name -> values.putIfAbsent(name, file.getProperty(name)));
        }
        return SettingsSource.of(values);
    }
}
