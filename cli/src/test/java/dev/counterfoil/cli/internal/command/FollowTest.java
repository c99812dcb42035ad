package dev.counterfoil.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.internal.journal.Journal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FollowTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<String> written = new ArrayList<>();
    private Thread follower;

    @TempDir
    Path folder;

    @AfterEach
    void stop() throws InterruptedException {
        follower.interrupt();
        follower.join();
    }

    @Test
    void followsALogThatIsRenamedAndThenTruncated() throws IOException {
        Path log = Files.writeString(folder.resolve("app.log"), next() + "\n");
        String inTwoWrites = RecordBuilder.http("halves", "GET", "/", 200) + "\n";
        Files.writeString(log, inTwoWrites.substring(0, 40), APPEND);
        follow(log);
        awaitAll();

        written.add("halves");
        Files.writeString(log, inTwoWrites.substring(40), APPEND);
        Path rotated = Files.move(log, folder.resolve("app.log.1"));
        Files.writeString(rotated, next() + "\n", APPEND);
        Files.writeString(log, next() + "\n" + next() + "\n");
        awaitAll();

        Files.writeString(log, next() + "\n");
        awaitAll();
        assertThat(err.toString(UTF_8)).isEmpty();
    }

    @Test
    void followsAJournalAcrossSegmentsCompressionAndARestart() throws IOException {
        Map<String, String> settings = Map.of("segment.max-bytes", "2KiB", "compress", "true");
        follow(folder);
        for (int run = 0; run < 2; run++) {
            try (Journal journal = Journals.open(folder, settings)) {
                Journals.append(journal, List.of(next()));
                awaitAll();
                for (int i = 0; i < 12; i++) {
                    Journals.append(journal, List.of(next()));
                    journal.maintain();
                }
                awaitAll();
            }
        }

        assertThat(Journals.files(folder)).hasSizeGreaterThan(4);
        assertThat(err.toString(UTF_8)).doesNotContain("skipped");
    }

    private RecordBuilder next() {
        written.add("r" + written.size());
        return RecordBuilder.http(written.get(written.size() - 1), "GET", "/", 200);
    }

    private void follow(Path source) {
        follower = new Thread(() -> Run.into(out, err, "search", source, "--follow", "--kind", "http", "-o", "json"));
        follower.start();
    }

    private void awaitAll() {
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(20))
                .untilAsserted(() ->
                        assertThat(new Run(0, out.toString(UTF_8), "").ids()).isEqualTo(written));
    }
}
