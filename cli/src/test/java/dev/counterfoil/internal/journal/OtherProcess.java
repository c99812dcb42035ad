package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A writer in a JVM of its own, which reports on its standard output. */
final class OtherProcess implements AutoCloseable {
    interface Action {
        void run() throws IOException;
    }

    private final Process process;
    private final BufferedReader output;

    /** Starts a task in a shell that first runs a command. */
    OtherProcess(String shellCommand, String task, Path home, String argument) throws IOException {
        process = new ProcessBuilder(
                        "sh",
                        "-c",
                        shellCommand + " && exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherProcess.class.getName(),
                        task,
                        home.toString(),
                        argument)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        output = process.inputReader(UTF_8);
    }

    String readLine() throws IOException {
        return output.readLine();
    }

    boolean hasOutput() throws IOException {
        return output.ready();
    }

    /** Stops it wherever it is, runs an action, and lets it go on. */
    void whileFrozen(Action action) throws IOException {
        shell("kill -STOP $0; until ps -o state= -p $0 | grep -q T; do kill -0 $0 || exit 1; done");
        try {
            action.run();
        } finally {
            shell("kill -CONT $0");
        }
    }

    private void shell(String script) throws IOException {
        if (new ProcessBuilder("sh", "-c", script, "" + process.pid())
                        .start()
                        .onExit()
                        .join()
                        .exitValue()
                != 0) {
            throw new IOException("The writer has ended by itself");
        }
    }

    /** Sends SIGKILL, and leaves the output readable. */
    void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public void close() throws IOException {
        kill();
        output.close();
    }

    public static void main(String[] arguments) {
        TestJournal test = new TestJournal(Path.of(arguments[1]));
        try {
            switch (arguments[0]) {
                case "open" -> test.with(JournalKeys.LOCK_TIMEOUT, "0").open().close();
                case "hold" -> hold(test);
                case "overfill" -> overfill(test);
                case "confirm" -> confirm(test);
                case "load" -> load(test, arguments[2]);
                default -> throw new IllegalArgumentException(arguments[0]);
            }
            System.out.println("done");
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
    }

    private static void hold(TestJournal test) throws IOException {
        try (Journal journal = test.open()) {
            journal.append(records(0, 1), true);
            System.out.println("holding");
            System.in.readAllBytes();
        }
    }

    private static void overfill(TestJournal test) throws IOException {
        try (Journal journal = test.open()) {
            journal.append(records(0, 5), true);
            try {
                journal.append(records(5, 2000), true);
            } catch (IOException e) {
                System.out.println(e.getMessage());
            }
            journal.append(records(5, 10), true);
        }
    }

    /** Forces batches without end, as durable delivery does, and prints the ids of each that was confirmed. */
    private static void confirm(TestJournal test) throws IOException {
        test.with(JournalKeys.SEGMENT_MAX_BYTES, "16KiB").with(JournalKeys.COMPRESS, "true");
        try (Journal journal = test.open()) {
            for (int batch = 0; !System.out.checkError(); batch++) {
                List<EncodedRecord> records = records(0, 1 + batch % 8);
                try {
                    journal.append(records, true);
                    System.out.println(records.stream().map(EncodedRecord::id).collect(joining(" ")));
                    journal.maintain();
                } catch (IOException e) {
                    System.out.println(); // Refused, which loses nothing.
                }
            }
        }
    }

    /** Appends, rotates, compresses and ships without end, and prints each record that was forced or shipped. */
    private static void load(TestJournal test, String round) throws IOException {
        test.with(JournalKeys.SEGMENT_MAX_BYTES, "256KiB").with(JournalKeys.COMPRESS, "true");
        Random random = new Random(round.hashCode());
        try (Journal journal = test.open()) {
            JournalStore.Cursor cursor = journal.cursor("sink");
            for (int batch = 0; !System.out.checkError(); batch++) {
                boolean force = random.nextBoolean();
                List<EncodedRecord> written = IntStream.range(0, 1 + random.nextInt(40))
                        .mapToObj(i -> record("x".repeat(random.nextInt(4000))))
                        .toList();
                journal.append(written, force);
                if (force) {
                    System.out.println(written.get(written.size() - 1).id());
                }
                if (batch % 4 == 0) {
                    journal.maintain();
                    List<EncodedRecord> shipped = cursor.read(1 << 20);
                    System.out.println(shipped.get(shipped.size() - 1).id());
                    cursor.acknowledge();
                }
            }
        }
    }
}
