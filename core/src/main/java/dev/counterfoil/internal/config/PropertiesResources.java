package dev.counterfoil.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;

/** Reads properties files from the class path. */
public final class PropertiesResources {
    private PropertiesResources() {}

    /** Returns every file of a name, in the order of the class path. */
    public static List<Properties> read(ClassLoader loader, String name) {
        try {
            List<Properties> files = new ArrayList<>();
            for (URL file : Collections.list(loader.getResources(name))) {
                files.add(load(file));
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(name + " cannot be read", e);
        }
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
