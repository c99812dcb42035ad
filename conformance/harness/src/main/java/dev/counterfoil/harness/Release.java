package dev.counterfoil.harness;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checked-in samples of what an earlier release published and stored. */
public record Release(String version) {
    public static final Release FIRST = new Release("0.1.0");

    public Path file(String name) {
        return Project.file("conformance/golden").resolve(version).resolve(name);
    }

    /** Copies a sample directory into another, so that a test can write to it, and returns the copy. */
    public Path copy(String name, Path parent) throws IOException {
        Path original = file(name);
        Path copy = parent.resolve(name);
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(original.relativize(file)));
            }
        }
        return copy;
    }

    public Map<String, String> settings(String name) throws IOException {
        Properties properties = new Properties();
        try (Reader text = Files.newBufferedReader(file(name))) {
            properties.load(text);
        }
        return properties.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, properties::getProperty));
    }
}
