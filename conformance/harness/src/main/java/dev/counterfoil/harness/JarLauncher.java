package dev.counterfoil.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Starts an executable jar, which takes its address and port from two system properties, or its port as an argument. */
record JarLauncher(
        String readyLine,
        @Nullable String hostKey,
        @Nullable String portKey) implements Launcher {
    JarLauncher(String readyLine) {
        this(readyLine, null, null);
    }

    @Override
    public List<String> arguments(Path application, int port, Path workDir, Map<String, String> settings) {
        return hostKey == null
                ? List.of("-jar", application.toString(), Integer.toString(port))
                : List.of("-D" + hostKey + "=127.0.0.1", "-D" + portKey + "=" + port, "-jar", application.toString());
    }
}
