package dev.counterfoil.sink.rig;

import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a class of the tests in a child JVM. */
public final class Jvm {
    /** For whatever must happen sooner or later, however busy the machine. */
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    public static final List<String> OPTIONS = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m");

    private Jvm() {}

    /** Starts a main class with a port as its argument, and waits until it prints the given text. */
    public static Server start(Class<?> main, Path directory, int port, Map<String, String> properties, String ready)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Project.java()));
        command.addAll(OPTIONS);
        properties.forEach((key, value) -> command.add("-D" + key + "=" + value));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), Integer.toString(port)));
        return Server.start(command, directory, port, ready).awaitReady();
    }
}
