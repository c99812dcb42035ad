package dev.counterfoil.internal.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/** Reads properties files from the class path. */
public final class PropertiesResources {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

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
        try (InputStream in = connection.getInputStream()) {
            Properties properties = new Properties();
            properties.load(new StringReader(decode(in.readAllBytes())));
            return properties;
        }
    }

    /** Reads UTF-16 if a byte-order mark says so, and else each line by itself, so that one cannot spoil the others. */
    private static String decode(byte[] bytes) {
        String latin1 = new String(bytes, ISO_8859_1);
        if (latin1.startsWith("\u00FF\u00FE") || latin1.startsWith("\u00FE\u00FF")) {
            return new String(bytes, UTF_16);
        }
        String text = latin1.lines().map(PropertiesResources::asUtf8).collect(Collectors.joining("\n"));
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
    }

    /** A line that is not UTF-8 stays in ISO 8859-1, which is the format's older encoding. */
    private static String asUtf8(String latin1) {
        byte[] bytes = latin1.getBytes(ISO_8859_1);
        String utf8 = new String(bytes, UTF_8);
        return Arrays.equals(utf8.getBytes(UTF_8), bytes) ? utf8 : latin1;
    }
}
