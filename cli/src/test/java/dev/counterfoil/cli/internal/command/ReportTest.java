package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private final RecordBuilder order =
            RecordBuilder.http("order", "POST", "/orders", 201).took(9);
    private final RecordBuilder place =
            RecordBuilder.call("place", "Orders.place", order).at(1);

    @TempDir
    Path folder;

    @Test
    void includesTheWholeOfEachRequestThatHasAMatchingRecord() {
        RecordBuilder late = RecordBuilder.call("late", "Mail.send", order).at(20);
        List<RecordBuilder> trail =
                List.of(order.start(), place, RecordBuilder.http("other", "GET", "/", 200), order, late, late);

        Run run = Run.on(trail, "report", "-", "--out", "-", "--action", "Orders.place");

        assertThat(rows(run, "title")).containsExactly("POST /orders");
        assertThat(rows(run, "records")).containsExactly("3");
        assertThat(about(run, "filters.0")).isEqualTo("--action Orders.place");
    }

    @Test
    void gathersCallsThatHaveNoRequestByTheirParents() {
        RecordBuilder job = new RecordBuilder("call", "job", "Billing.run").took(9);
        RecordBuilder step = RecordBuilder.call("step", "Billing.charge", job).at(1);

        Run run = Run.on(
                List.of(RecordBuilder.call("leaf", "Bank.debit", step).at(2), step, job), "report", "-", "--out=-");

        assertThat(rows(run, "title")).containsExactly("Billing.run");
        assertThat(rows(run, "records")).containsExactly("3");
    }

    @Test
    void keepsTheNewestAndSaysHowManyItLeftOut() {
        String record = RecordBuilder.http("ID", "GET", "/", 200).toString();
        List<String> trail = IntStream.range(0, 50_001)
                .mapToObj(i -> record.replace("ID", "r" + i))
                .toList();

        Run run = Run.on(trail, "report", "-", "--out=-");

        List<String> ids = rows(run, "id");
        assertThat(ids).hasSizeBetween(49_000, 50_000).endsWith("r50000");
        assertThat(about(run, "notes.0")).startsWith("Left out: " + (50_001 - ids.size()) + " older requests.");
        assertThat(run.err()).contains("Left out: ");
    }

    @Test
    void keepsRecordedTextOutOfTheMarkup() {
        String hostile = "</script><!--<script>{{script}}{{data}}";

        Run run = Run.on(List.of(order.with("user.name", hostile)), "report", "-", "--out=-");

        assertThat(rows(run, "facets.user.0")).containsExactly(hostile);
        assertThat(run.out()).doesNotContain("<!--");
    }

    @Test
    void saysHowFarEachSourceCanBeTrusted() throws IOException {
        Run.of("keygen", folder);
        Path key = folder.resolve("signing.pub");
        Path journal = Journals.write(
                folder.resolve("journal"),
                Map.of("signing-key", folder.resolve("signing.key").toString()),
                List.of(order));
        Path segment = Journals.files(journal).get(0);

        assertThat(state(journal, "--public-key=" + key)).isEqualTo("signed");
        assertThat(state(journal, "--kind=http")).isEqualTo("intact");
        assertThat(state(segment, "--public-key=" + key)).isEqualTo("unverified");
        Files.write(segment, Files.readAllLines(segment).subList(0, 2));
        assertThat(state(journal, "--public-key=" + key)).isEqualTo("open");
        Files.writeString(segment, Files.readString(segment).replace("/orders", "/others"));
        assertThat(state(journal, "--public-key=" + key)).isEqualTo("damaged");
    }

    @Test
    void writesAFileForItsOwnerOnlyAndNeverOverASource() throws IOException {
        Path log = Run.file(folder.resolve("app.log"), order);
        Path page = folder.resolve("page.html");

        assertThat(Run.of("report", log, "--out", page))
                .isEqualTo(new Run(0, "", "Wrote " + page + " with 1 request.\n"));
        assertThat(Files.getPosixFilePermissions(page)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Run.of("report", log, "--out", log).err()).contains("would overwrite a source");
        assertThat(log).hasContent(order.toString());
        assertThat(Run.of("report", log, "--out", folder.resolve("no/page.html"))
                        .err())
                .contains("no such file");
    }

    private static String state(Path source, String option) {
        return about(Run.of("report", source, "--out=-", option), "sources.0.state");
    }

    private static String about(Run run, String path) {
        return blocks(run, "about")
                .findFirst()
                .orElseThrow()
                .at(path)
                .orElseThrow()
                .text();
    }

    private static List<String> rows(Run run, String field) {
        return blocks(run, "batch")
                .flatMap(batch -> ((JsonValue.Items) batch.at("rows").orElseThrow()).items().stream())
                .map(row -> row.at(field).orElseThrow().text())
                .toList();
    }

    private static Stream<JsonValue> blocks(Run run, String type) {
        return Pattern.compile("class=\"" + type + "\">([^<]*+)</script>")
                .matcher(run.out())
                .results()
                .map(block -> JsonValue.parse(block.group(1)));
    }
}
