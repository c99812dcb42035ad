package dev.counterfoil.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.config.SettingsSource;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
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
        try {
            for (URL file : Collections.list(loader.getResources(NAME))) {
                Properties properties = load(file);
                properties
                        .stringPropertyNames()
                        .forEach(name -> values.putIfAbsent(name, properties.getProperty(name)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(NAME + " cannot be read", e);
        }
        return SettingsSource.of(values);
    }

    private static Properties load(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false); // A cached jar stays open after its application is gone.
        try (Reader text = new InputStreamReader(connection.getInputStream(), UTF_8)) {
            Properties properties = new Properties();
            properties.load(text);
            return properties;
        }
    }
}
