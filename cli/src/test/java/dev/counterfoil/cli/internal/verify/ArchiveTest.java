package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.erase.OlderRecords;
import dev.counterfoil.internal.journal.Journal;
import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.journal.TestJournal;
import dev.counterfoil.internal.journal.Warnings;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private TestJournal test;

    private Path archive;
    private List<Path> closed;

    @BeforeEach
    void write() throws IOException {
        test = new TestJournal(home)
                .signed()
                .smallSegments()
                .write(List.of(record("hers", "alice", null)))
                .write(records(0, 20));
        archive = Files.createDirectory(home.resolve("archive"));
        closed = test.files().subList(0, 3);
    }

    @Test
    void verifiesMovedSegmentsTogetherWithTheJournalAndApart() throws IOException {
        for (Path file : closed) {
            Files.move(file, archive.resolve(file.getFileName()));
        }
        test.write(records(20, 21)).write(records(21, 22));
        Expectations strict = test.expecting(true, List.of(test.log()));
        long first = Segment.list(test.directory).get(0).first();
        String journal = test.verify().chains().get(0).journal();

        assertThat(warnings.messages).singleElement().asString().contains("Unless the older segments were archived");
        assertThat(TestJournal.verify(strict, test.directory, archive).findings())
                .isEmpty();
        assertThat(TestJournal.verify(test.expecting(false, List.of()), archive).chains())
                .map(Verification.Chain::intact, Verification.Chain::signedThrough)
                .containsExactly(tuple(true, first - 1));
        assertThat(TestJournal.verify(
                                test.expecting(true, List.of(test.log()), "end:" + journal + ":" + (first - 1)),
                                archive)
                        .findings())
                .isEmpty();
        assertThat(test.verifyStrictly().findings()).map(Finding::kind).containsExactly(FindingKind.MISSING);
        assertThat(test.verifyStrictly("start:" + journal + ":" + first).findings())
                .isEmpty();

        Files.delete(archive.resolve(closed.get(1).getFileName()));
        assertThat(TestJournal.verify(strict, test.directory, archive).findings())
                .map(Finding::kind, Finding::name)
                .containsExactly(tuple(FindingKind.MISSING, ""));
    }

    @Test
    void verifiesCopiesBeforeAndAfterRetentionHasDeletedTheOriginals() throws IOException {
        copyAll();
        assertThat(together().findings()).isEmpty();

        try (Journal journal =
                test.with(JournalKeys.RETENTION_MAX_BYTES, "6KiB").open()) {
            journal.maintain();
        }

        assertThat(closed).noneMatch(Files::exists);
        assertThat(test.verifyStrictly().findings()).isEmpty();
        assertThat(together().findings()).isEmpty();
        assertThat(together().chains()).map(Verification.Chain::first).containsExactly(1L);
    }

    @Test
    void findsACopyThatWasAlteredOrNotErased() throws IOException {
        copyAll();
        test.erase(new ErasureScope.User("alice"));
        Path copy = archive.resolve(closed.get(1).getFileName());
        Files.writeString(copy, Files.readString(copy).replace("\"call\"", "\"http\""));

        assertThat(together().findings()).map(Finding::kind).containsExactly(FindingKind.UNPROVEN, FindingKind.ALTERED);
    }

    @Test
    void refusesToEraseInAnArchive() throws IOException {
        Files.copy(closed.get(0), archive.resolve(closed.get(0).getFileName()));
        Erasure erasure = new Erasure(archive, new ErasureScope.User("alice"), List.of(), OlderRecords.NONE);

        assertThatThrownBy(() -> erasure.apply(test.signingKey(), null, test.clock, test.logged::add))
                .hasMessageContaining("is an archive");
    }

    private void copyAll() throws IOException {
        for (Path file : test.files()) {
            Files.copy(file, archive.resolve(file.getFileName()));
        }
    }

    private Verification together() throws IOException {
        return TestJournal.verify(test.expecting(true, List.of(test.log())), archive, test.directory);
    }
}
