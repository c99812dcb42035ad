package dev.counterfoil.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Knows how one kind of server is started, and what its log says when it has. */
interface Launcher {
    /** Prepares the working directory, and returns what follows the JVM's own options on the command line. */
    List<String> arguments(Path application, int port, Path workDir, Map<String, String> settings) throws IOException;

    default Map<String, String> environment(Path workDir) {
        return Map.of();
    }

    String readyLine();

    /** Returns the texts with which a server says that it runs on without the application. */
    default List<String> failureLines() {
        return List.of();
    }

    /** Returns the WARs in an application that is a directory of them, each to be deployed under its own name. */
    static List<Path> warsIn(Path application) throws IOException {
        if (!Files.isDirectory(application)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(application)) {
            return files.filter(file -> file.toString().endsWith(".war"))
                    .sorted()
                    .toList();
        }
    }

    /** Edits a server's own configuration, and refuses to go on if that no longer looks as expected. */
    static String replace(String text, String expected, String replacement) {
        if (!text.contains(expected)) {
            throw new IllegalStateException(
                    "The server is not started, since its configuration no longer holds " + expected);
        }
        return text.replace(expected, replacement);
    }
}
