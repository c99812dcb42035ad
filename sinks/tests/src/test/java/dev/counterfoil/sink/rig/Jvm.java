package dev.counterfoil.sink.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A child JVM, with its output in a file. */
public final class Jvm implements AutoCloseable {
    /** For whatever must happen sooner or later, however busy the machine. */
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path output;

    private Jvm(Process process, Path output) {
        this.process = process;
        this.output = output;
    }

    /** Runs a main class on the tests' own class path. */
    public static Jvm start(Path directory, Class<?> main, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("-Xmx384m", "-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return start(directory, command);
    }

    public static Jvm start(Path directory, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(tool("java"), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(arguments);
        Path output = Files.createTempFile(directory, "output", ".log");
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        return new Jvm(
                builder.redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output);
    }

    public static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Ends a child when its parent's end of the pipe closes, so that a killed build leaves nothing running. */
    public static void exitWithParent() {
        Thread watch = new Thread(() -> {
            try {
                System.in.readAllBytes();
            } catch (IOException e) {
                System.err.println(e);
            }
            Runtime.getRuntime().halt(1);
        });
        watch.setDaemon(true);
        watch.start();
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(output), UTF_8);
    }

    public void awaitOutput(String text) {
        await("\"" + text + "\" in " + output).atMost(PATIENCE).until(() -> {
            boolean alive = process.isAlive();
            boolean found = output().contains(text);
            if (!found && !alive) {
                throw new AssertionError("The process ended without saying \"" + text + "\":\n" + output());
            }
            return found;
        });
    }

    /** Does what {@code kill -9} does. */
    public void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
