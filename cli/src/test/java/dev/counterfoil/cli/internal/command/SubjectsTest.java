package dev.counterfoil.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.erase.OlderRecords;
import dev.counterfoil.internal.journal.Journal;
import dev.counterfoil.internal.journal.chain.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding, proving and erasing one person's data. */
class SubjectsTest {
    private static final String ADA = "customer/17";
    private static final String BOB = "customer/170";

    private final RecordBuilder merge =
            RecordBuilder.http("merge", "POST", "/merge", 200).about(ADA, BOB);
    private final RecordBuilder close =
            RecordBuilder.call("close", "Customers.close", merge).about(ADA);
    private final RecordBuilder credit =
            RecordBuilder.call("credit", "Customers.credit", merge).about(BOB);
    private final RecordBuilder delete = change("delete", close).about(ADA);

    @TempDir
    Path folder;

    @Test
    void searchFindsASubjectByItsWholeId() {
        assertThat(Run.on(List.of(delete, close, credit, merge), "search", "-", "--subject", ADA, "-o", "json")
                        .ids())
                .containsExactly("delete", "close", "merge");
    }

    @Test
    void exportProvesASubjectsRecords() throws IOException {
        Path journal = signed(List.of(delete, close, credit, merge));
        Path export = folder.resolve("export.jsonl");

        Run.of("export", journal, "--subject", ADA, "--out", export);
        assertThat(work(export)).containsExactly("delete", "close", "merge");
        assertThat(verify(export).status()).isZero();

        Run.of("export", journal, "--subject", ADA, "--limit", 2, "--out", export);
        assertThat(work(export)).containsExactly("delete", "close");
        assertThat(verify(export).status()).isZero();
    }

    @Test
    void eraseTakesWhatCarriedTheDataAndLeavesWhatIsAboutSomethingElse() throws IOException {
        RecordBuilder mail = RecordBuilder.call("mail", "Mail.send", merge);
        RecordBuilder book = RecordBuilder.call("book", "Ledger.book", credit);
        Path journal = signed(List.of(
                merge.start(),
                new RecordBuilder("event", "login", "login").under(merge).with("counterfoil.security", "login"),
                close.start(),
                new RecordBuilder("event", "closing", "customer.closing").under(close),
                delete.start(),
                delete,
                change("stock", close),
                change("bobs", close).about(BOB),
                close,
                credit.start(),
                book.start(),
                book,
                credit,
                merge,
                new RecordBuilder("client", "smtp", "POST").under(mail),
                mail));

        Run run = erase(journal);

        assertThat(run.out()).startsWith("Erased 9 records");
        assertThat(work(journal))
                .containsExactly("login", "stock", "bobs", "start-credit", "start-book", "book", "credit");
        assertThat(Run.of("search", journal, "--kind=erasure", "-o", "json").out())
                .contains("\"by\":\"subject\"", "ticket 7")
                .doesNotContain(ADA);
        assertThat(verify(journal).status()).isZero();
    }

    @Test
    void eraseTakesAnEventThatCameBeforeItsRequestNamedTheSubject() throws IOException {
        RecordBuilder early = new RecordBuilder("event", "early", "customer.merging")
                .under(merge)
                .about(BOB);
        RecordBuilder bobs = new RecordBuilder("event", "bobs", "customer.credited")
                .under(credit)
                .about(BOB);
        Path journal = signed(List.of(bobs, credit, early, close, merge));

        erase(journal);

        assertThat(work(journal)).containsExactly("bobs", "credit");
    }

    @Test
    void eraseLeavesTheOutcomeThatOtherChangesNeed() throws IOException {
        RecordBuilder bobs = change("bobs", merge).about(BOB);
        Path journal = signed(List.of(delete, close, bobs, bobs.outcomeLater("committed", merge), merge));

        erase(journal);

        assertThat(work(journal)).containsExactly("bobs", "outcome-bobs");
    }

    @Test
    void eraseLeavesAnotherRequestThatUsedTheSameId() throws IOException {
        RecordBuilder again = RecordBuilder.http("again", "GET", "/", 200).request("merge");
        Path journal = signed(List.of(close, merge, RecordBuilder.call("find", "Products.find", again), again));

        erase(journal);

        assertThat(work(journal)).containsExactly("find", "again");
    }

    @Test
    void eraseTakesWhatEnclosesTheSubjectWithoutNamingIt() throws IOException {
        RecordBuilder unrecorded = RecordBuilder.call("unrecorded", "Mail.compose", merge);
        // The request never ended, and the call around the change had no room for one more subject.
        Path journal = signed(List.of(
                merge.start(),
                RecordBuilder.call("render", "Mail.render", unrecorded),
                delete,
                close.about(BOB),
                credit));

        erase(journal);

        assertThat(work(journal)).containsExactly("credit");
    }

    @Test
    void eraseFollowsParentsOutsideARequest() throws IOException {
        RecordBuilder job = new RecordBuilder("call", "job", "Jobs.nightly").about(ADA);
        RecordBuilder outer = RecordBuilder.call("outer", "Mail.send", job);
        RecordBuilder inner = RecordBuilder.call("inner", "Mail.render", outer);
        RecordBuilder next = new RecordBuilder("call", "next", "Jobs.nightly");
        Path journal = signed(
                List.of(job.start(), RecordBuilder.call("leaf", "Names.format", inner), inner, outer, job, next));

        erase(journal);

        assertThat(work(journal)).containsExactly("next");
    }

    @Test
    void eraseReachesWhatOnlyACopyStillHas() throws IOException {
        Map<String, String> smallSegments = Map.of("segment.max-bytes", "1KiB");
        RecordBuilder mail = RecordBuilder.call("mail", "Mail.send", merge);
        List<RecordBuilder> records = List.of(mail, delete, close, credit, merge.with("message", "x".repeat(1024)));
        Path journal = Journals.write(folder.resolve("journal"), smallSegments, records);
        Journals.write(journal, smallSegments, List.of(RecordBuilder.http("later", "GET", "/", 200)));
        List<Path> segments = Journals.files(journal);
        List<String> copy = new ArrayList<>();
        for (Path old : segments.subList(0, segments.size() - 1)) {
            copy.addAll(Files.readAllLines(old));
            Files.delete(old);
        }
        OlderRecords older = (id, before, reader) -> {
            for (String line : copy) {
                reader.accept(Objects.requireNonNull(Line.parse(line.getBytes(UTF_8))));
            }
        };

        Erasure.Summary summary =
                new Erasure(journal, new ErasureScope.Subject(ADA), List.of(), older).preview(match -> {});

        assertThat(summary).isEqualTo(new Erasure.Summary(4, 0, 0, List.of()));
    }

    @Test
    void eraseReachesAJournalThatIsBeingWritten() throws IOException {
        Path directory = signed(List.of(delete, close));
        try (Journal journal = Journals.open(directory, Map.of("signing-key", key().toString()))) {
            Journals.append(journal, List.of(credit, merge));
            CompletableFuture<Run> erasing = CompletableFuture.supplyAsync(() -> erase(directory));
            await().atMost(Duration.ofMinutes(1)).until(() -> {
                journal.maintain();
                return erasing.isDone();
            });
            assertThat(erasing.join().out()).startsWith("Erased 3 records");
            journal.finish();
        }

        assertThat(work(directory)).containsExactly("credit");
        assertThat(verify(directory).status()).isZero();
    }

    private static RecordBuilder change(String id, RecordBuilder parent) {
        return RecordBuilder.change(id, "Thing.update", "Thing/1", "[{'path':'/a','after':1}]", parent);
    }

    private Path signed(List<RecordBuilder> records) throws IOException {
        Run.of("keygen", folder);
        return Journals.write(folder.resolve("journal"), Map.of("signing-key", key().toString()), records);
    }

    private Path key() {
        return folder.resolve("signing.key");
    }

    private Run erase(Path journal) {
        return Run.of("erase", journal, "--subject", ADA, "--reason", "ticket 7", "--signing-key", key(), "--yes");
    }

    private Run verify(Path source) {
        return Run.of("verify", source, "--public-key", folder.resolve("signing.pub"));
    }

    private static List<String> work(Path source) {
        return Run.of("search", source, "--kind=http,client,call,event,change", "-o", "json")
                .ids();
    }
}
