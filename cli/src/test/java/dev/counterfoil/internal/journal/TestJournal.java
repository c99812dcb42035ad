package dev.counterfoil.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.erase.OlderRecords;
import dev.counterfoil.cli.internal.keys.KeyGeneration;
import dev.counterfoil.cli.internal.keys.PublicKeys;
import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.cli.internal.verify.Expectations;
import dev.counterfoil.cli.internal.verify.JournalVerifier;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Ids;
import dev.counterfoil.internal.record.ServiceIdentity;
import dev.counterfoil.internal.record.SystemRecords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A journal directory with its keys, a clock that the test moves, and the log of its checkpoints. */
public final class TestJournal {
    public final Path directory;
    public final List<EncodedRecord> logged = new CopyOnWriteArrayList<>();

    private final Path home;
    private final Map<String, String> settings = new HashMap<>();
    private volatile Instant now = Instant.parse("2026-03-01T10:00:00Z");

    public final Clock clock = new Clock() {
        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Instant instant() {
            return now;
        }
    };

    /** Uses a folder whose name is also the node's, with whatever keys are in it already. */
    public TestJournal(Path home) {
        this.home = home;
        directory = home.resolve("journal");
        with(JournalKeys.DIR, directory.toString());
        if (Files.exists(home.resolve("signing.pem"))) {
            with(JournalKeys.SIGNING_KEY, home.resolve("signing.pem").toString());
        }
        if (Files.exists(home.resolve("encryption.key"))) {
            with(JournalKeys.ENCRYPTION_KEY, home.resolve("encryption.key").toString());
        }
    }

    public static EncodedRecord record(String action) {
        return record(Ids.next(Instant.EPOCH), action, "", "");
    }

    /** Returns a record with further members, each list ending or beginning with its comma. */
    public static EncodedRecord record(String id, String action, String members, String counterfoil) {
        return new EncodedRecord(("{\"@timestamp\":\"2026-03-01T10:00:00.000000Z\",\"event\":{\"id\":\"" + id
                        + "\",\"action\":\"" + action + "\"}," + members
                        + "\"counterfoil\":{\"format\":1,\"kind\":\"call\"" + counterfoil + "}}")
                .getBytes(UTF_8));
    }

    /** Returns a record of a user and a request, either of which may be null. */
    public static EncodedRecord record(String action, String user, String request) {
        return record(
                Ids.next(Instant.EPOCH),
                action,
                (user == null ? "" : "\"user\":{\"name\":\"" + user + "\"},")
                        + (request == null ? "" : "\"http\":{\"request\":{\"id\":\"" + request + "\"}},"),
                "");
    }

    /** Returns records whose actions are the numbers from the first up to, but without, the last. */
    public static List<EncodedRecord> records(int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> record("" + i)).toList();
    }

    public static List<String> numbers(int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> "" + i).toList();
    }

    /** Returns the actions of the application's records. */
    public static List<String> actions(List<EncodedRecord> records) {
        return ofKind("call", records).stream()
                .map(record -> field(record, "event.action"))
                .toList();
    }

    public static List<EncodedRecord> ofKind(String kind, List<EncodedRecord> records) {
        return records.stream()
                .filter(record -> field(record, "counterfoil.kind").equals(kind))
                .toList();
    }

    public static String field(EncodedRecord record, String path) {
        return record.field(path).orElseThrow();
    }

    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
    }

    public TestJournal with(Key<?> key, String value) {
        settings.put(key.name(), value);
        return this;
    }

    public TestJournal signed() throws IOException {
        KeyGeneration.generateSigningKeys(home.resolve("signing.pem"), home.resolve("public.pem"));
        return with(JournalKeys.SIGNING_KEY, home.resolve("signing.pem").toString());
    }

    /** Replaces the signing key, and adds its public half to the others. */
    public TestJournal changeKey() throws IOException {
        byte[] older = Files.readAllBytes(home.resolve("public.pem"));
        Files.delete(home.resolve("signing.pem"));
        Files.delete(home.resolve("public.pem"));
        signed();
        Files.write(home.resolve("public.pem"), older, APPEND);
        return this;
    }

    public TestJournal encrypted() throws IOException {
        KeyGeneration.generateEncryptionKey(home.resolve("encryption.key"));
        return with(JournalKeys.ENCRYPTION_KEY, home.resolve("encryption.key").toString());
    }

    public TestJournal smallSegments() {
        return with(JournalKeys.SEGMENT_MAX_BYTES, "2KiB");
    }

    public void advance(Duration duration) {
        now = now.plus(duration);
    }

    /** Runs a task on another thread, and maintains the journal meanwhile as an application would. */
    public static <T> T whileMaintained(Journal journal, Callable<T> task) throws Exception {
        FutureTask<T> running = new FutureTask<>(task);
        new Thread(running).start();
        await().pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .until(() -> {
                    journal.maintain();
                    return running.isDone();
                });
        return running.get();
    }

    /** Takes the stop checkpoint out of the newest segment and the log, as if the writer had been killed before it. */
    public TestJournal crash() throws IOException {
        Path newest = files().get(files().size() - 1);
        List<String> lines = Files.readAllLines(newest);
        Files.write(newest, lines.subList(0, lines.size() - 1));
        logged.remove(logged.size() - 1);
        return this;
    }

    public static void delete(Path tree) throws IOException {
        try (Stream<Path> all = Files.walk(tree)) {
            for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    public Journal open() throws IOException {
        return open(SegmentWriter.Disk.REAL);
    }

    Journal open(SegmentWriter.Disk disk) throws IOException {
        SystemRecords notices =
                new SystemRecords(new ServiceIdentity("shop", home.getFileName().toString()), clock);
        return Journal.open(Settings.of(settings), notices, clock, logged::add, disk);
    }

    /** Opens the journal, appends records one by one, and closes it. */
    public TestJournal write(List<EncodedRecord> records) throws IOException {
        try (Journal journal = open()) {
            for (EncodedRecord record : records) {
                journal.append(List.of(record), false);
            }
        }
        return this;
    }

    public List<EncodedRecord> read() throws IOException {
        List<EncodedRecord> records = new ArrayList<>();
        Decryptor decryptor = new Decryptor(encryptionKeys());
        for (Segment segment : Segment.list(directory)) {
            try (LineReader lines = new LineReader(PendingErasure.open(segment))) {
                while (lines.next()) {
                    byte[] record = decryptor.decrypt(lines.bytes(), lines.from(), lines.to());
                    if (record != null) {
                        records.add(new EncodedRecord(record));
                    }
                }
            }
        }
        return records;
    }

    public List<Path> files() throws IOException {
        return Segment.list(directory).stream().map(Segment::file).toList();
    }

    /** Returns the text of every file under the directory, decompressed. */
    public String everyByte() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                try (var in = Segment.open(file)) {
                    text.append(new String(in.readAllBytes(), UTF_8));
                }
            }
        }
        return text.toString();
    }

    /** Verifies with the public key, if there is one. */
    public Verification verify(Path... checkpoints) throws IOException {
        return verify(expecting(false, List.of(checkpoints)), directory);
    }

    /** Verifies strictly, with the public key and the log, accepting the findings with some names. */
    public Verification verifyStrictly(String... accepted) throws IOException {
        return verify(expecting(true, List.of(log()), accepted), directory);
    }

    public static Verification verify(Expectations expectations, Path... directories) throws IOException {
        return JournalVerifier.verify(List.of(directories), expectations, Progress.NONE);
    }

    public Expectations expecting(boolean strict, List<Path> checkpoints, String... accepted) throws IOException {
        return new Expectations(publicKeys(), checkpoints, strict, Set.of(accepted), List.of(), null, clock);
    }

    /** Writes the checkpoints so far as a log. */
    public Path log() throws IOException {
        return Files.write(
                home.resolve("application.log"),
                logged.stream()
                        .map(record -> "10:00:00 INFO [counterfoil.audit] " + record)
                        .toList());
    }

    public Erasure.Summary erase(ErasureScope subject) throws IOException {
        return erase(subject, encryptionKeys(), signingKey());
    }

    public Erasure.Summary erase(ErasureScope scope, List<EncryptionKey> encryptionKeys, SigningKey key)
            throws IOException {
        return new Erasure(directory, scope, encryptionKeys, OlderRecords.NONE).apply(key, null, clock, logged::add);
    }

    public PublicKeys publicKeys() throws IOException {
        return PublicKeys.load(
                Stream.of(home.resolve("public.pem")).filter(Files::exists).toList());
    }

    public SigningKey signingKey() throws IOException {
        return Files.exists(home.resolve("signing.pem")) ? SigningKey.load(home.resolve("signing.pem")) : null;
    }

    public List<EncryptionKey> encryptionKeys() throws IOException {
        return EncryptionKey.resolve(Settings.of(settings).get(JournalKeys.ENCRYPTION_KEY));
    }
}
