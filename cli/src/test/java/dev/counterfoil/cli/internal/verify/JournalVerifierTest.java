package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.internal.journal.TestJournal.field;
import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.internal.journal.Journal;
import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.journal.TestJournal;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalVerifierTest {
    @TempDir
    Path home;

    private TestJournal test;

    @BeforeEach
    void create() {
        test = new TestJournal(home);
    }

    @Test
    void catchesAChangeToAnyByteOfAnyForm() throws IOException {
        test.write(List.of(record("0"), record("hers", "alice", null))).erase(new ErasureScope.User("alice"));
        test.encrypted().write(records(1, 2));
        Path log = Files.writeString(
                home.resolve("checkpoint"),
                test.logged.get(test.logged.size() - 1).json());

        for (Path file : test.files()) {
            byte[] original = Files.readAllBytes(file);
            String text = new String(original, UTF_8);
            // The first and the last checkpoint stand for all.
            Matcher lines = Pattern.compile("(?m)^(?:(?!.*occasion)|(?=.*\"sequence\":(?:1|10),)).*\n")
                    .matcher(text);
            try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
                for (int at : lines.results()
                        .flatMapToInt(line -> IntStream.range(line.start(), line.end()))
                        .toArray()) {
                    bytes.seek(at);
                    bytes.write(original[at] ^ (1 << (at % 8)));
                    assertThat(test.verify(log).intact())
                            .as("byte %d of %s", at, file)
                            .isFalse();
                    bytes.seek(at);
                    bytes.write(original[at]);
                }
            }
        }
        assertThat(test.verify(log).records()).isEqualTo(10);
        assertThat(test.verify(log).findings()).isEmpty();
    }

    @Test
    void namesTheSegmentLineAndKindOfEachDamageOnce() throws IOException {
        test.write(records(0, 20));
        edit(lines -> {
            lines.set(2, lines.get(2).replace("\"action\":\"1\"", "\"action\":\"x\""));
            lines.set(4, lines.get(4).replace("\"sequence\":5", "\"sequence\":5000"));
            lines.set(6, lines.get(6).replaceFirst("\\.\\w{64}\\.", "." + "0".repeat(64) + "."));
            lines.set(8, "garbage");
            Collections.swap(lines, 10, 11);
            lines.set(14, lines.get(13));
        });

        assertThat(test.verify().findings())
                .map(finding -> finding.toString().replace("000000000000000001-20260301T100000Z.jsonl", "segment"))
                .containsExactly(
                        "segment:3: altered: record 3 does not match its hash",
                        "segment:5: altered: record 5 does not match its hash",
                        "segment:7: altered: record 7 does not match its hash",
                        "segment:9: malformed: this is not a journal record",
                        "segment:12: reordered: record 11 comes after 12",
                        "segment:15: repeated: record 14 has come before",
                        "segment:16: missing: record 15 should come before this line");
    }

    @Test
    void namesConvertedLineEndsAsTheCause() throws IOException {
        test.write(records(0, 2));
        edit(lines -> lines.replaceAll(line -> line + "\r"));

        assertThat(test.verify().findings())
                .isNotEmpty()
                .allMatch(finding -> finding.toString().contains("ends in CR LF"));
    }

    @Test
    void saysWhatItCouldNotCheck() throws IOException {
        Verification verification = test.write(records(0, 2)).verify();

        assertThat(verification.intact()).isTrue();
        assertThat(verification.chains())
                .map(Verification.Chain::node, Verification.Chain::records)
                .containsExactly(tuple("shop/" + home.getFileName(), 4L));
        assertThat(verification.unchecked())
                .containsExactlyInAnyOrder(
                        "No outside checkpoint was given, so records cut from the end would not show.",
                        "The journal is not signed, so a chain that was altered and computed anew would not show.");
    }

    @Test
    void catchesAnUnsignedChainComputedAnewOnlyAgainstAnOutsideCheckpoint() throws IOException {
        Path log = test.write(records(0, 3)).log();
        Forger forger = new Forger();
        edit(lines ->
                lines.replaceAll(line -> forger.relink(line.replace("\"action\":\"1\"", "\"action\":\"x\""), true)));

        assertThat(damage(test.verify())).isEmpty();
        assertThat(damage(test.verify(log))).containsExactly(FindingKind.REWRITTEN);
    }

    @Test
    void catchesARecordAddedAfterTheLastCheckpointOfAStoppedJournal() throws IOException {
        test.signed().write(records(0, 1));
        Forger forger = new Forger();
        edit(lines -> {
            lines.add(lines.get(1));
            lines.replaceAll(line -> forger.relink(line, false));
        });

        assertThat(damage(test.verify())).containsExactly(FindingKind.FOREIGN);
    }

    @Test
    void catchesATombstoneThatBorrowsARealErasure() throws IOException {
        test.signed()
                .write(List.of(record("hers", "alice", null), record("his")))
                .erase(new ErasureScope.User("alice"));
        edit(lines -> lines.set(2, Forger.tombstone(lines.get(2), 6)));

        assertThat(test.verify().findings())
                .map(Finding::detail)
                .containsExactly("no erasure record lists the tombstone of record 3");
    }

    @Test
    void catchesErasedRecordsThatABackupBroughtBack() throws IOException {
        Path file = test.write(List.of(record("hers", "alice", null))).files().get(0);
        byte[] backup = Files.readAllBytes(file);
        test.erase(new ErasureScope.User("alice"));
        Files.write(file, backup);

        assertThat(test.verify().findings())
                .map(Finding::detail)
                .containsExactly("record 2 is listed but is no tombstone");
    }

    @Test
    void needsEveryKeyThatHasSignedAndTellsOfTheTimeBeforeTheFirst(@TempDir Path next) throws IOException {
        test.write(records(0, 1)).signed().write(records(1, 2));
        assertThat(test.verify().unchecked())
                .anyMatch(note -> note.startsWith("The journal had no key for records 1 to 3."));
        assertThatThrownBy(test.with(JournalKeys.SIGNING_KEY, "")::open)
                .hasMessageEndingWith("counterfoil.journal.signing-key is not set");

        new TestJournal(next).signed();
        test.with(JournalKeys.SIGNING_KEY, next.resolve("signing.pem").toString())
                .write(records(2, 3));

        assertThat(damage(test.verify())).containsOnly(FindingKind.SIGNATURE);
        Files.write(home.resolve("public.pem"), Files.readAllBytes(next.resolve("public.pem")), APPEND);
        assertThat(damage(test.verify())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare", "prefixed", "escaped", "text", "utf-16", "gzip"})
    void catchesACutEndAgainstACheckpointInAnyKindOfLog(String kind) throws IOException {
        EncodedRecord last = test.write(records(0, 3)).logged.get(1);
        String line = switch (kind) {
            case "bare" -> last.json();
            case "escaped" -> "{\"message\":\"" + last.json().replace("\"", "\\\"") + "\"}\n";
            case "text" -> "10:00 INFO " + field(last, "message") + "\n";
            default -> "starting\r\n10:00 INFO [counterfoil.audit] " + last + "\r\n";
        };
        Path log = home.resolve(kind.equals("gzip") ? "log.gz" : "log");
        try (OutputStream file = Files.newOutputStream(log);
                OutputStream out = kind.equals("gzip") ? new GZIPOutputStream(file) : file) {
            out.write(line.getBytes(kind.equals("utf-16") ? UTF_16 : UTF_8));
        }
        assertThat(damage(test.verify(log))).isEmpty();

        edit(lines -> lines.subList(3, 5).clear());

        assertThat(damage(test.verify())).isEmpty();
        assertThat(damage(test.verify(log))).containsExactly(FindingKind.CUT);
    }

    @Test
    void catchesAJournalThatWasDeletedOrReplacedWhole() throws IOException {
        Path log = test.write(records(0, 1)).log();
        Files.delete(test.files().get(0));
        assertThat(damage(test.verify())).containsExactly(FindingKind.MISSING);

        test.write(records(0, 1));

        assertThat(damage(test.verify(log))).containsExactly(FindingKind.REWRITTEN);
        assertThat(damage(test.verify(test.log()))).containsExactly(FindingKind.ABSENT);
    }

    @Test
    void catchesAStrayFileAndABrokenGzipFile() throws IOException {
        List<Path> files = test.smallSegments().write(records(0, 20)).files();
        Files.copy(files.get(0), test.directory.resolve("copy.jsonl"));
        Files.move(files.get(1), Path.of(files.get(1) + ".gz"));

        assertThat(damage(test.verify()))
                .containsExactly(FindingKind.FOREIGN, FindingKind.UNREADABLE, FindingKind.MISSING);
    }

    @Test
    void keepsOnlyTheFirstThousandFindings() throws IOException {
        test.write(List.of());
        edit(lines -> lines.addAll(Collections.nCopies(1005, "garbage")));

        Verification verification = test.verify();
        assertThat(verification.findings()).hasSize(1000);
        assertThat(verification.omittedFindings()).isEqualTo(5);
        assertThat(verification.chains()).noneMatch(Verification.Chain::intact);
    }

    @Test
    void refusesWhatIsNoJournalAndALogWithoutACheckpoint() throws IOException {
        Files.createDirectory(test.directory);
        assertThatThrownBy(test::verify).hasMessageContaining("is not a journal");

        Path log = Files.writeString(home.resolve("log"), "nothing here\n");
        assertThatThrownBy(() -> test.write(records(0, 1)).verify(log))
                .hasMessage(log + " holds no journal checkpoint");
    }

    @Test
    void reportsProgressUpToTheTotal() throws IOException {
        long size = 0;
        for (Path file : test.smallSegments().write(records(0, 20)).files()) {
            size += Files.size(file);
        }
        List<Long> done = new ArrayList<>();
        Set<Long> totals = new HashSet<>();

        JournalVerifier.verify(List.of(test.directory), test.expecting(false, List.of()), (bytes, total) -> {
            done.add(bytes);
            totals.add(total);
        });

        assertThat(done).hasSizeGreaterThan(2).isSorted().endsWith(size);
        assertThat(totals).containsExactly(size);
    }

    @Test
    void findsNoDamageInAJournalThatIsWrittenCompressedAndPrunedMeanwhile() throws Exception {
        test.smallSegments().with(JournalKeys.COMPRESS, "true").with(JournalKeys.RETENTION_MAX_BYTES, "16KiB");
        try (Journal journal = test.open()) {
            FutureTask<?> writing = new FutureTask<>(() -> {
                for (int i = 0; i < 150; i++) {
                    journal.append(records(0, 3), false);
                    journal.maintain();
                }
                return null;
            });
            new Thread(writing).start();
            do {
                assertThat(test.verify().findings()).isEmpty();
            } while (!writing.isDone());
            writing.get();
        }
    }

    private void edit(Consumer<List<String>> change) throws IOException {
        Path file = test.files().get(0);
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        change.accept(lines);
        Files.write(file, lines);
    }

    private static List<FindingKind> damage(Verification verification) {
        return verification.findings().stream().map(Finding::kind).toList();
    }
}
