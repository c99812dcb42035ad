package dev.counterfoil.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** An application running in a process of its own. */
public final class Server implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);
    private static final long POLL_MILLIS = 50;
    private static final long WATCH_MILLIS = 500;

    private final Process process;
    private final int port;
    private final Path log;
    private final String readyLine;
    private final List<String> failureLines;
    private volatile List<String> exposed = List.of();
    private final Thread atExit;

    private Server(Process process, int port, Path log, String readyLine, List<String> failureLines) {
        this.failureLines = failureLines;
        this.process = process;
        this.port = port;
        this.log = log;
        this.readyLine = readyLine;
        this.atExit = new Thread(this::stop);
        Runtime.getRuntime().addShutdownHook(atExit);
        watchListeners();
    }

    /**
     * Starts an application on a free loopback port. It is usable after {@link #awaitReady}.
     *
     * @param options for its JVM
     * @param settings given to it as system properties
     */
    public static Server start(
            Platform platform, Path application, Path workDir, List<String> options, Map<String, String> settings)
            throws IOException {
        int port = freePort();
        List<String> command = new ArrayList<>(List.of(Project.java()));
        command.addAll(options);
        settings.forEach((key, value) -> command.add("-D" + key + "=" + value));
        Launcher launcher = platform.launcher;
        command.addAll(launcher.arguments(application, port, workDir, settings));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().putAll(launcher.environment(workDir));
        return start(process, workDir, port, launcher.readyLine(), launcher.failureLines());
    }

    /** Starts a command that will listen on the given loopback port, and print the given text when it does. */
    public static Server start(List<String> command, Path workDir, int port, String readyLine) throws IOException {
        return start(new ProcessBuilder(command), workDir, port, readyLine, List.of());
    }

    private static Server start(
            ProcessBuilder command, Path workDir, int port, String readyLine, List<String> failureLines)
            throws IOException {
        Path log = Files.createTempFile(workDir, "server-", ".log");
        Process process = command.directory(workDir.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return new Server(process, port, log, readyLine, failureLines);
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public Server awaitReady() throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!log().contains(readyLine)) {
            requireLoopback();
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                kill();
                throw new IllegalStateException("The server did not start:\n" + log());
            }
            Thread.sleep(POLL_MILLIS);
        }
        if (failureLines.stream().anyMatch(log()::contains)) {
            kill();
            throw new IllegalStateException("The application was not deployed:\n" + log());
        }
        return this;
    }

    public int port() {
        return port;
    }

    /** Returns the CPU time that the process has used so far. */
    public Duration cpuTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    public URI uri(String path) {
        return URI.create("http://127.0.0.1:" + port + path);
    }

    /** Returns all that the server has printed. */
    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns what {@code jcmd} says of the server. */
    public String diagnose(String command) throws IOException {
        String jcmd = Path.of(Project.java()).resolveSibling("jcmd").toString();
        Process asking = new ProcessBuilder(jcmd, Long.toString(process.pid()), command)
                .redirectErrorStream(true)
                .start();
        try (InputStream answer = asking.getInputStream()) {
            return new String(answer.readAllBytes(), UTF_8);
        }
    }

    /** Ends the process as {@code kill -9} does. */
    public void kill() {

        process.destroyForcibly().onExit().join();
    }

    /** Asks the server to shut down, and waits until it has. */
    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook finds the process gone.
        }
        requireLoopback();
    }

    /** Kills the server as soon as it listens anywhere but on loopback, for as long as it runs. */
    private void watchListeners() {
        List<String> found = Listeners.beyondLoopback(process.pid());
        if (!found.isEmpty()) {
            exposed = found;
            process.destroyForcibly();
        } else if (process.isAlive()) {
            CompletableFuture.delayedExecutor(WATCH_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(this::watchListeners);
        }
    }

    private void requireLoopback() {
        if (!exposed.isEmpty()) {
            throw new IllegalStateException(
                    "The server was stopped, since it listened beyond loopback, on " + exposed + ":\n" + log());
        }
    }

    private void stop() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        kill();
    }
}
