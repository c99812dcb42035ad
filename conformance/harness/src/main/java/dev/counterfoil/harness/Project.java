package dev.counterfoil.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Finds what the build has made. */
public final class Project {
    private Project() {}

    /** Returns a path below the project's root, from anywhere inside the project. */
    public static Path file(String relative) {
        for (Path dir = Path.of("").toAbsolutePath(); dir != null; dir = dir.getParent()) {
            if (Files.isDirectory(dir.resolve("conformance/harness"))) {
                return dir.resolve(relative);
            }
        }
        throw new IllegalStateException("Run this from inside the Counterfoil project");
    }

    /** Returns the directory into which a distribution unpacks, whose name holds its version. */
    static Path onlyDirectoryIn(Path parent) throws IOException {
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.filter(Files::isDirectory).findFirst().orElseThrow();
        }
    }

    /** Returns the launcher of the JDK that is running. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Returns an empty directory at this place, deleting whatever an earlier run left there. */
    public static Path emptyDirectory(Path dir) throws IOException {
        if (Files.exists(dir)) {
            try (Stream<Path> files = Files.walk(dir)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return Files.createDirectories(dir).toAbsolutePath();
    }
}
